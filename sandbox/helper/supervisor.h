// One run from request to reply, in a process of its own: pid 1 of the run's namespace, or a
// subreaper. All that the program starts ends up its child, and is in its accounts.
#pragma once

#include "../channel.h"
#include "confinement.h"

namespace pedra::sandbox {

// Returns whether the channel is fit for another run. No descendant outlives the call.
bool supervise_one_run(const Confinement& confinement, Channel& channel);

}  // namespace pedra::sandbox
