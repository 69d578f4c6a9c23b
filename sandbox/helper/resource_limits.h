// The kernel's limits on a program. Most only back the supervisor up, should it fall behind.
#pragma once

#include "../command.h"

namespace pedra::sandbox {

// `own_count` says that the user's other processes are outside the namespace.
// Throws Error if the limits that the judge was started under are too tight to be fair.
void apply_resource_limits(const Limits& limits, bool own_count);

unsigned threads_on_the_machine();

// After a run without a count of its own: throws Error if others may have used up its share.
void check_processes_were_enough(const Limits& limits, unsigned threads_before);

// Throws Error if a crash may be due to a stack that the machine keeps below the memory limit.
void check_stack_was_enough(const Limits& limits, const Usage& usage);

}  // namespace pedra::sandbox
