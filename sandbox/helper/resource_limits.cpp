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

rlim_t process_backstop(const Limits& limits, bool own_count) {
  // Room to pass the limit, so that the supervisor sees it passed.
  const rlim_t wanted = rlim_t{limits.processes} + 16;
  if (own_count && counts_per_namespace()) return wanted;
  // The count is shared with the user's other programs, and with runs that start later.
  return threads_on_the_machine() + 4 * wanted;
}

}  // namespace

void apply_resource_limits(const Limits& limits, bool own_count) {
  // A little above the memory limit, so that endless recursion is seen to pass that first.
  const Bytes usual_stack = mebibytes(8);
  const rlim_t stack = (limits.memory + usual_stack).count;
  limit(RLIMIT_STACK, stack, usual_stack.count, "-s");

  // Memory is judged by what is resident. Each thread reserves a whole stack, and runtimes
  // reserve gigabytes that they never touch.
  const rlim_t addresses = stack * (limits.processes + 2) + mebibytes(16384).count;
  limit(RLIMIT_AS, limits.instrumented ? RLIM_INFINITY : addresses, 4 * stack, "-v");

  const auto seconds =
      static_cast<rlim_t>(std::chrono::ceil<std::chrono::seconds>(limits.cpu).count());
  limit(RLIMIT_CPU, seconds + 1, seconds + 1, "-t");
  limit(RLIMIT_FSIZE, limits.output.count + 1, limits.output.count + 1, "-f");
  limit(RLIMIT_NPROC, process_backstop(limits, own_count), limits.processes, "-u");
  limit(RLIMIT_NOFILE, 1024, 64, "-n");
  limit(RLIMIT_CORE, 0, 0, "-c");
}

unsigned threads_on_the_machine() {
  struct sysinfo machine {};
  must(::sysinfo(&machine), "count the machine's threads");
  return machine.procs;
}

void check_processes_were_enough(const Limits& limits, unsigned threads_before) {
  if (threads_on_the_machine() > threads_before + 2 * (limits.processes + 16)) {
    throw Error("cannot trust a run while other programs are starting so many processes");
  }
}

void check_stack_was_enough(const Limits& limits, const Usage& usage) {
  const Bytes most{ceiling(RLIMIT_STACK)};
  if (most < limits.memory && usage.memory >= most) {
    throw Error("cannot give a program the stack that its memory limit allows; raise `ulimit -Hs`");
  }
}

}  // namespace pedra::sandbox
