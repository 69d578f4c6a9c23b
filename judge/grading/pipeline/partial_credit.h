// For `scoring: cases`. A group that fails earns for its right cases, on a scale from nothing, for
// always giving its commonest answer, to all its points. If more than half of the cases have that
// answer, they count only as much as the others together.
#pragma once

#include "results.h"

namespace pedra::judge {

// Fills in GroupReport::cases, with a bounded number of further runs. A case is right only if a run
// showed it to be.
void count_right_cases(Results& results, const Exam& exam, const GradingOptions& options);

}  // namespace pedra::judge
