// What follows the tests: counterexamples, and the search for memory errors.
#pragma once

#include "results.h"

namespace pedra::judge {

// Each strategy's tests to run with sanitizers, after the inputs of its counterexamples.
using Suspects = std::vector<std::vector<const Test*>>;

// A few that crashed, or with `any_failure` a few that failed.
Suspects failed_tests(const FailedRuns& failures, bool any_failure);

// Throws only if memory errors cost points.
void add_feedback(const Prepared& prepared, Suspects suspects, const Exam& exam,
                  const GradingOptions& options, Results& results);

}  // namespace pedra::judge
