// From a strategy's failed runs to the few smallest inputs that show its faults.
#pragma once

#include "judge/run/runner.h"

namespace pedra::judge {

struct FailedRun {
  const testsets::Test* test;
  Run run;
};

// Up to three that differ in kind. The work is bounded (see Lab) and has no bearing on the score.
std::vector<Counterexample> find_counterexamples(const Runner& runner,
                                                 const std::vector<FailedRun>& failures);

}  // namespace pedra::judge
