// What this process's descendants are doing, from /proc.
#pragma once

#include <sys/types.h>

#include <functional>
#include <vector>

#include "../command.h"

namespace pedra::sandbox {

struct Process {
  pid_t id = 0;
  std::uint64_t birth = 0;  // tells it from a later process with the same id
  Duration own_cpu{};
  Duration reaped_cpu{};  // of the children it has waited for
  Bytes resident;
  Bytes page_tables;  // only if its address space is large enough for them to matter
  Bytes faulted;      // every page that it and its reaped children ever touched
  unsigned threads = 0;
  unsigned runnable = 0;  // threads that have or want a core
  bool stalled = false;   // some thread waits for the disk, or for its vfork child
  bool before_exec = false;
};

// Stops counting once they are more than the limits allow. Calls `on_many` as soon as they are seen
// to be more than a build has: in a fork bomb, the rest of the count would get hardly any CPU time.
std::vector<Process> descendants(const Limits& limits, const std::function<void()>& on_many);

// Resident memory with each shared page divided among its users. Slow.
Bytes proportional_memory(const Process& process);

bool maps_shared_memory(const Process& process);

// Whether the machine's cores are all wanted, not counting `own` runnable threads beyond the first.
bool machine_is_crowded(unsigned own);

// Whether the kernel has killed anything for want of memory since the last call.
bool memory_ran_out();

// Throws Error unless /proc shows this process under its own id.
void require_census();

// Makes this process a subreaper. Under gVisor it cannot be one, which is an Error unless the run
// is trusted: an orphan that has left its process group then outlives the run.
void adopt_orphans(bool is_trusted);

// Kills and reaps every descendant. This process must be a subreaper or a pid 1. `leader` is the
// child whose process group goes first, or 0.
void kill_descendants(pid_t leader);

}  // namespace pedra::sandbox
