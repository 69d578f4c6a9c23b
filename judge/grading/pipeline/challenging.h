// What a failed challenge does to a report.
#pragma once

#include "results.h"

namespace pedra::judge {

// They stand for the collisions in `combined`, so they cost nothing where it is dropped.
bool challenges_count(const Exam& exam);

// A strategy that fails one gets it as its first counterexample. If challenges count, it fails
// `combined` too, and the report is scored again.
void challenge_strategies(const Prepared& prepared, const Exam& exam, const GradingOptions& options,
                          Results& results);

}  // namespace pedra::judge
