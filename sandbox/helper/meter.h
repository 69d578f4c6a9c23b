// Adds up what a run has used, and says when that is too much.
#pragma once

#include <chrono>
#include <map>
#include <optional>

#include "../command.h"
#include "census.h"

namespace pedra::sandbox {

class Meter {
 public:
  explicit Meter(const Limits& limits);

  // Looks at the living processes. Returns the limit that they have passed, if any.
  std::optional<Ending> sample(const std::function<void()>& on_many_processes);

  // Once every process is reaped: the kernel's exact totals, which also cover what happened
  // between samples.
  std::optional<Ending> finish();

  const Usage& usage() const { return usage_; }

  // At the last look.
  unsigned threads() const { return threads_; }

 private:
  using Clock = std::chrono::steady_clock;

  Duration elapsed() const;
  void count_cpu(const std::vector<Process>& processes);
  void advance(Duration cpu, unsigned threads);
  Bytes hidden_memory(const std::vector<Process>& processes) const;
  void count_memory(std::vector<Process> processes);
  bool out_of_wall_time(const std::vector<Process>& processes);

  Limits limits_;
  Usage usage_;
  unsigned threads_ = 0;
  Clock::time_point start_ = Clock::now();
  std::map<std::pair<pid_t, std::uint64_t>, Duration> cpu_seen_;
  Duration cpu_seen_total_{};
  Duration interval_{};  // between the last two looks
  Duration paused_{};    // the leaps of either clock
  Duration runnable_{};
  Duration busy_{};       // while the machine had no core to spare
  Duration disturbed_{};  // that, or while the run waited for the disk
  std::vector<pid_t> previous_ids_;
  Bytes shared_at_start_;
  Bytes previous_memory_;
};

}  // namespace pedra::sandbox
