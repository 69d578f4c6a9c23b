#include "resource_limits.h"

#include <sys/resource.h>
#include <sys/sysinfo.h>
#include <sys/utsname.h>

#include <algorithm>
#include <csignal>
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

constexpr Bytes usual_stack = mebibytes(8);

// A little above the memory limit, so that endless recursion is seen to pass that first. But each
// thread reserves as much, of the machine's memory and of whatever addresses it allows.
rlim_t stack_for(const Limits& limits) {
  struct sysinfo machine {};
  must(::sysinfo(&machine), "measure the machine's memory");
  return std::min({rlim_t{(limits.memory + usual_stack).count},
                   rlim_t{machine.totalram} * machine.mem_unit / 2, ceiling(RLIMIT_STACK),
                   std::max<rlim_t>(ceiling(RLIMIT_AS) / 64, usual_stack.count)});
}

bool says_any(std::string_view words, std::initializer_list<std::string_view> signs) {
  return std::ranges::any_of(
      signs, [&](std::string_view sign) { return words.find(sign) != std::string_view::npos; });
}

[[noreturn]] void object(const std::string& what, const char* flag) {
  throw Error("cannot give a program the " + what + " that it needs; raise `ulimit " + flag + "`");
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
  with_stacks_ = ceiling(RLIMIT_AS) / stack_for(limits) / 2;
}

void ThreadRoom::check(unsigned own_threads) const {
  if (own_threads > safe_) object("threads", "-Hu");
  if (own_threads > with_stacks_) object("threads", "-Hv");
  if (shared_ && threads_on_the_machine() > at_start_ + safe_)
    throw Error("cannot trust a run while other programs are starting so many processes");
}

void apply_resource_limits(const Limits& limits, const ThreadRoom& room) {
  // A program may raise this one, as those for contests do. Its stack still counts as memory.
  limit(RLIMIT_STACK, RLIM_INFINITY, usual_stack.count, "-s");
  const rlimit stack{stack_for(limits), ceiling(RLIMIT_STACK)};
  must(::setrlimit(RLIMIT_STACK, &stack), "set a resource limit");
  // Memory is judged by what is resident. Each thread reserves a whole stack, and sanitizers
  // reserve terabytes that they never touch.
  limit(RLIMIT_AS, RLIM_INFINITY, mebibytes(512).count, "-v");
  const auto seconds = std::chrono::ceil<std::chrono::seconds>(limits.cpu).count();
  limit(RLIMIT_CPU, static_cast<rlim_t>(seconds) + 1, 1, "-t");
  limit(RLIMIT_FSIZE, limits.output.count + 1, 1, "-f");
  limit(RLIMIT_NPROC, room.cap(), std::min(limits.processes, 32U), "-u");
  limit(RLIMIT_NOFILE, limits.descriptors, 64, "-n");
  limit(RLIMIT_CORE, 0, 0, "-c");
}

void rule_out_the_machines_limits(const Limits& limits, const Outcome& failure,
                                  std::string_view last_words) {
  const auto died_of = [&](int signal) {
    return failure.ending == Ending::signalled && failure.code == signal;
  };
  const Bytes stack{stack_for(limits)};
  if (died_of(SIGSEGV) && stack < limits.memory && failure.usage.memory >= stack)
    object("stack", stack.count == ceiling(RLIMIT_STACK) ? "-Hs" : "-Hv");
  // The kernel's count and ours differ by a few ticks.
  const auto seconds = std::chrono::round<std::chrono::seconds>(failure.usage.cpu).count();
  if (failure.usage.cpu <= limits.cpu && static_cast<rlim_t>(seconds) >= ceiling(RLIMIT_CPU))
    object("time", "-Ht");
  // What a compiler's helper died of, or why an allocation failed, shows only in words.
  if (ceiling(RLIMIT_FSIZE) <= limits.output.count &&
      (died_of(SIGXFSZ) || says_any(last_words, {"File size limit exceeded", "File too large"})))
    object("size of file", "-Hf");
  if (ceiling(RLIMIT_AS) != RLIM_INFINITY &&
      says_any(last_words,
               {"annot allocate memory", "memory exhausted", "bad_alloc", "\nMemoryError",
                "ould not reserve", "ould not allocate", "ailed to reserve", "failed to allocate",
                "start new thread", "Resource temporarily unavailable"}))
    object("addresses", "-Hv");
  // Our own cap refuses no process. The machine's may, since it counts the user's others too.
  if (says_any(last_words, {"Cannot fork", "start new thread", "Resource temporarily unavailable"}))
    object("processes", "-Hu");
}

}  // namespace pedra::sandbox
