// From a strategy's failed runs to the few smallest inputs that show its faults.
#pragma once

#include "finding.h"
#include "judge/grading/report.h"
#include "judge/task/assignment/exam.h"

namespace pedra::judge {

Counterexample present(const Runner& runner, const Finding& found);

// Up to three that differ in kind. The work is bounded (see Lab) and has no bearing on the score.
std::vector<Counterexample> find_counterexamples(const Runner& runner, const Exam& exam,
                                                 const std::vector<FailedRun>& failures);

}  // namespace pedra::judge
