// The kernel's limits on a program. Most only back the supervisor up, should it fall behind.
#pragma once

#include "../command.h"

namespace pedra::sandbox {

// The kernel's cap on a run's processes and threads. A refused thread would change what a program
// does in silence, so the cap lies far above the limit: the supervisor sees a run pass the limit,
// and ends it, before the kernel has refused anything.
class ThreadRoom {
 public:
  // `own_count` says that the user's other processes are outside the namespace.
  ThreadRoom(const Limits& limits, bool own_count);

  std::uint64_t cap() const { return cap_; }

  // At each look at a run that is within its limits, and after it. Throws Error if the cap is near
  // nonetheless, because the machine keeps it low or other programs have used it up.
  void check(unsigned own_threads) const;

 private:
  bool shared_;
  unsigned at_start_;  // on the whole machine
  std::uint64_t cap_;
  std::uint64_t safe_;
};

// Throws Error if the limits that the judge was started under are too tight to be fair.
void apply_resource_limits(const Limits& limits, const ThreadRoom& room);

// Throws Error if a crash may be due to a stack that the machine keeps below the memory limit.
void check_stack_was_enough(const Limits& limits, const Usage& usage);

}  // namespace pedra::sandbox
