// What only running a package's programs can tell: whether its inputs are legal, and its limits.
#pragma once

#include "judge/task/assignment/assignment.h"

namespace pedra::judge {

// Sets the limits that the package leaves to its programs, and adds a remark for each program that
// cannot be run. Throws BadInput for an input that is not legal. What was found is remembered
// beside the build cache, unless `cache` is empty.
void run_the_package(Assignment& assignment, const own::ProgramHost& host,
                     const std::string& cache);

}  // namespace pedra::judge
