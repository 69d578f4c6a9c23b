// What the shared options mean.
#pragma once

#include <memory>

#include "command.h"
#include "judge/task/assignment/list.h"
#include "sandbox/sandbox.h"

namespace pedra::judge {

// --assignment; or else assignment.yaml, if the current folder has one; or else `builtin`. Throws
// BadInput if that file lies in what is graded, where a student may have written it.
std::string assignment_named(const Arguments& arguments, const std::string& builtin = "stones");

// With --seed in place of its own, and with a host for its programs.
AssignmentList list_from(const Arguments& arguments);

// Likewise, for a command that cannot take a list.
Assignment assignment_from(const Arguments& arguments);

void host_programs(AssignmentList& assignment, const Arguments& arguments);

unsigned jobs_from(const Arguments& arguments);

// The tier that --sandbox names, or the strongest that works. Never `none` unasked.
// Throws JudgeFault with each tier's reason and the remedy.
std::unique_ptr<sandbox::Sandbox> sandbox_from(const Arguments& arguments,
                                               const AssignmentList& assignment);

}  // namespace pedra::judge
