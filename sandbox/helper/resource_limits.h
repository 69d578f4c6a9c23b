// The kernel's limits on a program. Most only back the supervisor up, should it fall behind.
#pragma once

#include "../protocol.h"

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
  std::uint64_t with_stacks_;  // as many as have room for one in the addresses allowed
};

// Within the hard limits that the judge was started under. Throws Error if nothing can run in them.
void apply_resource_limits(const Limits& limits, const ThreadRoom& room);

// Throws Error if a run may have failed at one of those hard limits, short of its own.
void rule_out_the_machines_limits(const Limits& limits, const Outcome& failure,
                                  std::string_view last_words);

}  // namespace pedra::sandbox
