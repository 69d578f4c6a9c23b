// What the shared options mean.
#pragma once

#include <memory>

#include "command.h"
#include "judge/assignment/assignment.h"
#include "reference/solve.h"
#include "sandbox/sandbox.h"

namespace pedra::judge {

Assignment assignment_from(const Arguments& arguments);

// Throws BadInput with the names that there are.
Algorithm algorithm_from(const std::string& name);

unsigned jobs_from(const Arguments& arguments);

// The tier that --sandbox names, or the strongest that works. Never `none` unasked.
// Throws JudgeFault with each tier's reason and the remedy.
std::unique_ptr<sandbox::Sandbox> sandbox_from(const Arguments& arguments,
                                               const Assignment& assignment);

}  // namespace pedra::judge
