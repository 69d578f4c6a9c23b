// For `scoring: cases`: how many cases are right in each group that failed. docs/checking.md has
// the method.
#pragma once

#include "results.h"

namespace pedra::judge {

// Fills in GroupReport::cases, with a bounded number of further runs.
void count_right_cases(Results& results, const Exam& exam, const GradingOptions& options);

}  // namespace pedra::judge
