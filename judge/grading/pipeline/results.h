#pragma once

#include "judge_faults.h"
#include "test_runs.h"

namespace pedra::judge {

// One program on all the tests.
struct Results {
  std::vector<Runner> runners;
  std::vector<StrategyRuns> runs;
  FailedRuns failures;
  Report report;  // with its groups and its score
};

// `report` has all but the tests.
Results take_exam(const Prepared& prepared, const Program& program, const Exam& exam,
                  sandbox::Sandbox& sandbox, const GradingOptions& options, Report report);

}  // namespace pedra::judge
