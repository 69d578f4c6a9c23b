// Turns Ctrl-C into an exception, so that every owner of a process or a file cleans up.
#pragma once

#include <chrono>

namespace pedra::sandbox {

// Not a std::exception: handlers that turn faults into reports must let it pass.
struct Interrupted {
  int signal;
};

// Catches SIGINT, SIGTERM and SIGHUP from now on, unless they are ignored. A second one is fatal.
void catch_interrupts();

void throw_if_interrupted();

// Returns false, and at once, if a signal was caught.
bool pause_for(std::chrono::milliseconds time);

// Readable once a signal was caught; negative before catch_interrupts().
int interrupt_descriptor();

}  // namespace pedra::sandbox
