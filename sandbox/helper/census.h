// What this process's descendants are doing, from /proc.
#pragma once

#include <sys/types.h>

#include <vector>

#include "../command.h"

namespace pedra::sandbox {

struct Process {
  pid_t id = 0;
  std::uint64_t birth = 0;  // tells it from a later process with the same id
  Duration own_cpu{};
  Duration reaped_cpu{};  // of the children it has waited for
  Bytes resident;
  unsigned threads = 0;
  bool runnable = false;  // some thread has or wants a core
  bool stalled = false;   // some thread waits for the disk
};

// Stops counting after `most` threads.
std::vector<Process> descendants(unsigned most);

// Resident memory with each shared page divided among its users. Slow.
Bytes proportional_memory(const Process& process);

// Whether more threads want a core than the machine has.
bool machine_is_crowded();

// Throws Error if this kernel does not list a process's children.
void require_census();

// Kills and reaps every descendant. This process must be a subreaper or a pid 1. `leader` is the
// child whose process group goes first, or 0.
void kill_descendants(pid_t leader);

}  // namespace pedra::sandbox
