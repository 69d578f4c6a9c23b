#pragma once

#include <sys/types.h>

namespace pedra::sandbox {

// Starts the embedded helper with `socket` as its channel. The caller reaps it. Throws Error.
pid_t launch_helper(int socket);

}  // namespace pedra::sandbox
