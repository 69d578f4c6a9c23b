// Whether a program gets even the sample and the easiest cases right. If it does not, it may be
// for another exercise, and what one failure seems to say about its search means nothing.
#pragma once

#include "judge/program/run/runner.h"
#include "judge/task/assignment/exam.h"

namespace pedra::judge {

// Absent unless it fails the sample, and is right on no more easy cases than a constant answer
// could be. Then "input_layout" if it is right when they are written otherwise, or else "sample".
std::optional<Diagnosis> diagnose_total_failure(const Runner& runner, const Exam& exam);

}  // namespace pedra::judge
