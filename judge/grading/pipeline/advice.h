// What follows the tests: the look at the code, counterexamples, and the search for memory errors.
#pragma once

#include "results.h"

namespace pedra::judge {

// Each strategy's tests to run with sanitizers, after the inputs of its counterexamples.
using Suspects = std::vector<std::vector<const Test*>>;

// A few that crashed, or with `any_failure` a few that failed.
Suspects failed_tests(const FailedRuns& failures, bool any_failure);

// Recognises the algorithms, and checks the rules about the code. Throws only if those cost points.
void add_code_findings(const Prepared& prepared, const Exam& exam, sandbox::Sandbox& sandbox,
                       const GradingOptions& options, Report& report);

// Throws only if memory errors cost points.
void add_feedback(const Prepared& prepared, Suspects suspects, const Exam& exam,
                  const GradingOptions& options, Results& results);

}  // namespace pedra::judge
