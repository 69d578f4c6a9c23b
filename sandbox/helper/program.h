// Starts the program, confined.
#pragma once

#include <sys/types.h>

#include "../protocol.h"
#include "confinement.h"
#include "resource_limits.h"
#include "scratch.h"

namespace pedra::sandbox {

struct Program {
  pid_t id = 0;         // also that of its process group
  int exec_error = 0;   // an errno, if the file could not be run through its own fault
  Descriptor listener;  // for brokered calls
};

// Throws Error if any step of the confinement fails; the program has then not run.
Program start_program(const Confinement& confinement, const Request& request,
                      const Scratch& scratch, const ThreadRoom& room);

}  // namespace pedra::sandbox
