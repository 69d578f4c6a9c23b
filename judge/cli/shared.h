// What the shared options mean.
#pragma once

#include <memory>

#include "command.h"
#include "judge/task/assignment/assignment.h"
#include "sandbox/sandbox.h"

namespace pedra::judge {

// `own_seed` gets the one that it has without --seed.
Assignment assignment_from(const Arguments& arguments, std::uint64_t* own_seed = nullptr);

unsigned jobs_from(const Arguments& arguments);

// The tier that --sandbox names, or the strongest that works. Never `none` unasked.
// Throws JudgeFault with each tier's reason and the remedy.
std::unique_ptr<sandbox::Sandbox> sandbox_from(const Arguments& arguments,
                                               const Assignment& assignment);

}  // namespace pedra::judge
