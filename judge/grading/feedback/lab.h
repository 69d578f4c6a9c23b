// Runs a strategy on cases of our own choosing, within a budget.
#pragma once

#include <chrono>

#include "symptom.h"

namespace pedra::judge {

class Lab {
 public:
  // For each strategy. The count of runs usually binds first, which keeps results repeatable.
  static constexpr unsigned most_runs = 600;
  static constexpr std::chrono::seconds most_time{15};
  // The program's own part of that time, beyond what so many starts take.
  static constexpr std::chrono::milliseconds most_program_time{1500};
  static constexpr int free_start_ups = 150;

  explicit Lab(const Runner& runner) : runner_(runner) {}

  const Task& task() const { return runner_.task(); }
  bool spent() const;

  // Budget or not, and with random addresses, as outside. A strategy that is known to get stuck has
  // a quarter of the time limit, and any other all of it.
  Trial confirm(Cases cases, bool gets_stuck);

  // Budget or not. The time limit is cut to a multiple of the program's start-up, so a hang that
  // this finds must be confirmed.
  Trial probe(Cases cases, Symptom sought);

  // A probe, or nothing once the budget is spent.
  std::optional<Trial> attempt(Cases cases, Symptom sought);

  bool fails(Cases cases, Symptom symptom);

  // The first of `candidates` that shows the symptom by itself. Tries many in each run.
  std::optional<TestCase> first_failing(std::span<const TestCase> candidates, Symptom symptom);

 private:
  Trial run(const Runner& runner, Cases cases);

  const Runner& runner_;
  unsigned runs_ = 0;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  Duration program_time_{};
};

}  // namespace pedra::judge
