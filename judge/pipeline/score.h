#pragma once

#include "judge/assignment/exam.h"
#include "judge/report/report.h"

namespace pedra::judge {

// Sets every score, and the strategies' and the submission's verdicts, from the groups' verdicts,
// the deviations and the memory errors. It runs nothing, so new weights need no new runs.
void score(Report& report, const Exam& exam);

}  // namespace pedra::judge
