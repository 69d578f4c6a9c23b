#include "resource_limits.h"

#include <sys/resource.h>
#include <sys/sysinfo.h>
#include <sys/utsname.h>

#include <algorithm>
#include <cstdio>

#include "../error.h"

namespace pedra::sandbox {
namespace {

using Resource = decltype(RLIMIT_AS);

rlim_t ceiling(Resource resource) {
  rlimit inherited{};
  must(::getrlimit(resource, &inherited), "read a resource limit");
  return inherited.rlim_max;
}

void limit(Resource resource, rlim_t wanted, rlim_t least, const char* flag) {
  const rlim_t value = std::min(wanted, ceiling(resource));
  if (value < least)
    throw Error(std::string("cannot run programs under `ulimit ") + flag + "` this low");
  const rlimit both{value, value};
  must(::setrlimit(resource, &both), "set a resource limit");
}

// Before Linux 5.14 the process limit counts across user namespaces.
bool counts_per_namespace() {
  utsname system{};
  std::pair<int, int> version;
  return ::uname(&system) == 0 &&
         std::sscanf(system.release, "%d.%d", &version.first, &version.second) == 2 &&
         version >= std::pair(5, 14);
}

unsigned threads_on_the_machine() {
  struct sysinfo machine {};
  must(::sysinfo(&machine), "count the machine's threads");
  return machine.procs;
}

// More than a program can start between two looks.
constexpr rlim_t thread_margin = 512;

// Of a shared count, for the user's other programs and for runs that start later.
constexpr rlim_t threads_of_others = 8192;

}  // namespace

ThreadRoom::ThreadRoom(const Limits& limits, bool own_count)
    : shared_(!own_count || !counts_per_namespace()), at_start_(threads_on_the_machine()) {
  const rlim_t wanted = limits.threads() + 2 * thread_margin + (shared_ ? threads_of_others : 0);
  const rlim_t room = std::min(wanted, ceiling(RLIMIT_NPROC));
  cap_ = room + (shared_ ? at_start_ : 0);
  safe_ = shared_ ? room / 2 : room - std::min(room / 2, thread_margin);
}

void ThreadRoom::check(unsigned own_threads) const {
  if (own_threads > safe_)
    throw Error("cannot give a program the threads that its limit allows; raise `ulimit -Hu`");
  if (shared_ && threads_on_the_machine() > at_start_ + safe_)
    throw Error("cannot trust a run while other programs are starting so many processes");
}

void apply_resource_limits(const Limits& limits, const ThreadRoom& room) {
  // A little above the memory limit, so that endless recursion is seen to pass that first.
  const Bytes usual_stack = mebibytes(8);
  // Each thread reserves as much, and the kernel refuses to reserve more than the machine has.
  struct sysinfo machine {};
  must(::sysinfo(&machine), "measure the machine's memory");
  const rlim_t stack = std::min<rlim_t>((limits.memory + usual_stack).count,
                                        rlim_t{machine.totalram} * machine.mem_unit / 2);
  limit(RLIMIT_STACK, stack, usual_stack.count, "-s");

  // Memory is judged by what is resident. Each thread reserves a whole stack, and sanitizers
  // reserve terabytes that they never touch.
  limit(RLIMIT_AS, RLIM_INFINITY, 4 * stack, "-v");

  const auto seconds =
      static_cast<rlim_t>(std::chrono::ceil<std::chrono::seconds>(limits.cpu).count());
  limit(RLIMIT_CPU, seconds + 1, seconds + 1, "-t");
  limit(RLIMIT_FSIZE, limits.output.count + 1, limits.output.count + 1, "-f");
  limit(RLIMIT_NPROC, room.cap(), limits.processes, "-u");
  limit(RLIMIT_NOFILE, limits.descriptors, 64, "-n");
  limit(RLIMIT_CORE, 0, 0, "-c");
}

void check_stack_was_enough(const Limits& limits, const Usage& usage) {
  const Bytes most{ceiling(RLIMIT_STACK)};
  if (most < limits.memory && usage.memory >= most) {
    throw Error("cannot give a program the stack that its memory limit allows; raise `ulimit -Hs`");
  }
}

}  // namespace pedra::sandbox
