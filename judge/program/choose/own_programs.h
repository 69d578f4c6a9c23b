// Builds and runs the programs of an instructor's own task.
#pragma once

#include "judge/task/assignment/assignment.h"
#include "sandbox/sandbox.h"

namespace pedra::judge {

// Lets the assignment's task run its programs, if it has any. Only then is `open` called, and the
// task keeps that sandbox. Each program is built when it is first needed.
// A package's inputs are validated now, and its limits worked out. Throws BadInput.
void host_own_programs(Assignment& assignment,
                       const std::function<std::unique_ptr<sandbox::Sandbox>()>& open);

}  // namespace pedra::judge
