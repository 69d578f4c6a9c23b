// What grading a list found: a Report for each exercise, and one that sums them up.
#pragma once

#include "judge/task/assignment/listed.h"
#include "report.h"

namespace pedra::judge {

using ReportList = Listed<Report>;

// Sets a list's score, verdict, problem and sources from those of its exercises. The score is their
// weighted mean, and absent if one that counts has none.
void sum_up(ReportList& report);

// To hundredths. Only full marks round to 100.
double rounded_score(double score);

}  // namespace pedra::judge
