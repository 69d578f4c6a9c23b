// One strategy's runs on one group.
#pragma once

#include <atomic>

#include "judge/program/run/runner.h"

namespace pedra::judge {

// Different tests may be run from different threads.
struct GroupRuns {
  GroupRuns(const Runner& its_runner, const Group& its_group, std::atomic<bool>& flag)
      : runner(its_runner), group(its_group), hurried(flag) {}

  const Runner& runner;
  const Group& group;
  std::atomic<bool>& hurried;  // the strategy has timed out somewhere
  std::vector<std::optional<Run>> runs = std::vector<std::optional<Run>>(group.tests.size());
  std::vector<char> was_short = std::vector<char>(group.tests.size());
  std::atomic<std::size_t> stop = group.tests.size();  // the first test that ends the group

  bool timed_out() const { return stop < runs.size() && is_time_out(runs[stop]->ending); }
  bool in_doubt() const { return timed_out() && was_short[stop] != 0; }

  const Run& run(std::size_t test, bool may_hurry, bool stops_at_a_failure = false);

  // The rest are about the test that timed out.

  // Looks for a case on which, alone, the program takes more than its ample time. The smallest go
  // first.
  void find_stuck_case(std::size_t most_letters);
  bool is_stuck_within(std::size_t letters) const;
  bool uses_the_whole_limit();  // runs it again, if it is in doubt
  void reopen();                // forgets it, and the tests after it
};

}  // namespace pedra::judge
