#pragma once

#include <sys/types.h>

#include <functional>
#include <string>

namespace pedra::sandbox {

// Both lists end with a null. `prepare` runs in the child, between fork and exec. The caller reaps
// the child. Throws Error.
pid_t launch(const std::string& path, char** arguments, char** environment,
             const std::function<void()>& prepare);

// Starts the embedded helper with `socket` as its channel. The caller reaps it. Throws Error.
pid_t launch_helper(int socket);

}  // namespace pedra::sandbox
