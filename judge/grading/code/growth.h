// Holds a program to `code.complexity`, by counting its steps on cases of growing size.
#pragma once

#include "judge/grading/report.h"
#include "judge/program/choose/prepare.h"

namespace pedra::judge {

// Adds the counts to the report's strategies, and the findings to its `code`.
void check_growth(const Prepared& prepared, const Assignment& assignment, sandbox::Sandbox& sandbox,
                  unsigned jobs, Report& report);

}  // namespace pedra::judge
