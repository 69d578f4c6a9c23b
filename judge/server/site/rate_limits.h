// How much one visitor may ask of the server.
#pragma once

#include <map>
#include <memory>
#include <mutex>
#include <string>

#include "sandbox/bytes.h"

namespace pedra::judge::server {

inline constexpr sandbox::Bytes largest_upload = sandbox::mebibytes(20);

// They are counted apart, so that reloading pages never costs an upload.
enum class Use {
  request,
  upload,
  own_input,
  password,     // a try at one
  new_browser,  // such a try from a browser that the account has not used; these all count as one
};

// So many in a row, and then one more after each `interval`.
struct Rate {
  int burst;
  std::chrono::milliseconds interval;
  int in_progress;  // each may hold a whole upload in memory, or wait for a password's hash
};

Rate rate_of(Use use);

// Safe from any thread.
class RateLimits {
 public:
  using Clock = std::chrono::steady_clock;

  // The use is in progress for as long as the result lives. Throws a Rejection with the time to
  // wait.
  std::shared_ptr<void> start(const std::string& who, Use use,
                              Clock::time_point now = Clock::now());

  // One that was started does not count after all.
  void refund(const std::string& who, Use use);

 private:
  struct Used {
    Clock::time_point until;  // when all that was used will have been earned again
    std::shared_ptr<void> in_progress = std::make_shared<char>();  // each one holds a copy
  };

  void forget_the_idle(Clock::time_point now);

  std::mutex mutex_;
  std::map<std::pair<std::string, Use>, Used> used_;
  std::size_t remembered_ = 0;  // after the idle were last forgotten
};

}  // namespace pedra::judge::server
