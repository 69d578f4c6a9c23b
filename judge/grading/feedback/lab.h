// Runs a strategy on cases of our own choosing, within a budget. A file that breaks a promise is
// not run, and its trial neither passes nor shows any symptom.
#pragma once

#include <chrono>

#include "symptom.h"

namespace pedra::judge {

class Lab {
 public:
  // The count of runs usually binds first, which keeps results repeatable.
  static constexpr unsigned most_runs = 600;
  static constexpr std::chrono::seconds most_time{15};
  // The program's own part of that time, beyond what so many starts take.
  static constexpr std::chrono::milliseconds most_program_time{1500};
  static constexpr int free_start_ups = 150;

  // A strategy that is known to hang on some small cases is not waited for as long.
  explicit Lab(const Runner& runner, bool hangs = false) : runner_(runner), hangs_(hangs) {}

  const Task& task() const { return runner_.task(); }
  bool spent() const;

  // Budget or not, and with random addresses, as outside. A strategy that is known to get stuck has
  // a quarter of the time limit, and any other all of it.
  Trial confirm(Test test, bool gets_stuck);

  // Budget or not. The time limit is cut to a multiple of the program's start-up, so a hang that
  // this finds must be confirmed.
  Trial probe(Cases cases, Symptom sought);

  // A probe, or nothing once the budget is spent.
  std::optional<Trial> attempt(Cases cases, Symptom sought);

  bool fails(Cases cases, Symptom symptom);

  // The first of `candidates` that shows the symptom by itself. Tries many in each run.
  std::optional<TestCase> first_failing(std::span<const TestCase> candidates, Symptom symptom);

 private:
  // The test is given its answers if it has none.
  Trial run(const Runner& runner, Test test);

  std::optional<TestCase> first_failing(std::span<const TestCase> candidates, Symptom symptom,
                                        unsigned most_time_outs);
  std::optional<TestCase> first_failing_alone(std::span<const TestCase> cases,
                                              std::vector<Mismatch> lines, Symptom symptom);

  const Runner& runner_;
  bool hangs_;
  unsigned runs_ = 0;
  unsigned time_outs_ = 0;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  Duration program_time_{};
};

}  // namespace pedra::judge
