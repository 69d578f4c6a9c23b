// Runs every strategy on every test. A strategy that hangs in most groups must not cost a whole
// time limit in each, and one that is only slow must lose nothing. So after its first time-out a
// strategy gets a short limit, and a test that passes that is run again with the whole limit,
// unless
//  - one small case of the test passes the short limit by itself, and
//  - other tests with such a case have used the whole limit.
// A run that ends near the limit, on either side, is marked so.
#pragma once

#include "judge/program/run/runner.h"
#include "pipeline.h"

namespace pedra::judge {

// By group and test. A group stops at the first test that passes a limit.
using StrategyRuns = std::vector<std::vector<Run>>;

// Null if there is none.
inline const Run* find_run(const StrategyRuns& runs,
                           const std::function<bool(const Run&)>& wanted) {
  for (const std::vector<Run>& group : runs) {
    if (const auto found = std::ranges::find_if(group, wanted); found != group.end())
      return &*found;
  }
  return nullptr;
}

std::vector<StrategyRuns> run_tests(const std::vector<Runner>& runners, const Exam& exam,
                                    const GradingOptions& options);

}  // namespace pedra::judge
