// The limits on all the tests of an assignment together.
#pragma once

#include <chrono>
#include <map>
#include <mutex>
#include <string>

#include "judge/basics/text/units.h"

namespace pedra::judge::own {

// What the instructor's programs took for one test, by name.
struct Times {
  using Clock = std::chrono::steady_clock;

  std::map<std::string, Duration> taken;

  template <class Work>
  auto of(const std::string& program, const Work& work) {
    // It ends after the work, whether that gives a value or not.
    struct Lap {
      Duration& sum;
      Clock::time_point start = Clock::now();
      ~Lap() { sum += std::chrono::ceil<Duration>(Clock::now() - start); }
    } lap{taken[program]};
    return work();
  }
};

// Safe from any thread. Each function throws BadInput, which names the program at fault.
class Budget {
 public:
  // For one of the `count` tests of a group. It refuses as soon as that group's other tests would
  // pass the limit at the pace so far, since later tests are no smaller.
  void spend(const Times& times, const std::string& group, std::size_t count);

  void store(std::size_t bytes, const std::string& generator);

 private:
  struct Pace {
    std::size_t tests = 0;
    Duration time{};
  };

  std::mutex counting_;
  std::map<std::string, Duration> by_program_;
  std::map<std::string, Pace> by_group_;
  Duration spent_{};
  Bytes stored_;
};

}  // namespace pedra::judge::own
