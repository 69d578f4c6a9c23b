#include "meter.h"

#include <sys/resource.h>
#include <sys/sysinfo.h>

#include <algorithm>
#include <thread>
#include <utility>

#include "../protocol.h"

namespace pedra::sandbox {
namespace {

using namespace std::chrono_literals;

// Samples are 5 ms apart, and the kernel counts CPU time in steps of 10 ms.
constexpr Duration longest_ordinary_step = 25ms;

// A run goes on past a limit for as long as is in doubt, so that an endless loop shows itself
// without a second run. This is short of the second after which the kernel ends the run itself.
Duration grace_for(Duration in_doubt) { return std::min<Duration>(in_doubt, 500ms); }

rusage reaped_usage() {
  rusage usage{};
  ::getrusage(RUSAGE_CHILDREN, &usage);
  return usage;
}

Duration cpu_of(const rusage& usage) {
  return std::chrono::seconds(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
         Duration(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec);
}

Bytes shared_memory() {
  struct sysinfo machine {};
  ::sysinfo(&machine);
  return {std::uint64_t{machine.sharedram} * machine.mem_unit};
}

}  // namespace

Meter::Meter(const Limits& limits) : limits_(limits), shared_at_start_(shared_memory()) {}

Duration Meter::elapsed() const {
  return std::chrono::duration_cast<Duration>(Clock::now() - start_);
}

void Meter::count_cpu(const std::vector<Process>& processes) {
  // Two lower bounds. The second also holds for the children of a parent that ignores SIGCHLD,
  // whose time the kernel adds to nobody's.
  Duration accounted = cpu_of(reaped_usage());
  unsigned runnable = 0;
  for (const Process& process : processes) {
    runnable += process.runnable;
    accounted += process.own_cpu + process.reaped_cpu;
    if (process.own_cpu == Duration::zero()) continue;
    Duration& seen = cpu_seen_[{process.id, process.birth}];
    cpu_seen_total_ += process.own_cpu - std::exchange(seen, process.own_cpu);
  }
  advance(std::max(accounted, cpu_seen_total_), runnable);
}

// When the host of a virtual machine pauses it, the kernel bills the pause to whatever was running.
// That shows as a leap of the CPU time, or of the clock, between two looks.
void Meter::advance(Duration cpu, unsigned threads) {
  static const unsigned cores = std::max(std::thread::hardware_concurrency(), 1U);
  const Duration now = elapsed();
  interval_ = now - std::exchange(usage_.wall, now);
  const Duration billed = std::max(cpu - usage_.cpu, Duration::zero());
  usage_.cpu += billed;
  const bool leaps = billed > longest_ordinary_step * std::clamp(threads, 1U, cores);
  if (leaps) usage_.doubtful += billed;
  if (leaps || interval_ > 2 * longest_ordinary_step) paused_ += std::max(billed, interval_);
}

// Shared pages that are unmapped stay in use while any part of their mapping does, and show in no
// process. The machine's total shows them, but is believed only of a run that could be the cause.
Bytes Meter::hidden_memory(const std::vector<Process>& processes) const {
  const Bytes now = shared_memory();
  if (now <= shared_at_start_ + limits_.memory) return {};
  Bytes faulted;
  for (const Process& process : processes) faulted = faulted + process.faulted;
  if (faulted <= limits_.memory || std::ranges::none_of(processes, maps_shared_memory)) return {};
  return {now.count - shared_at_start_.count};
}

void Meter::count_memory(std::vector<Process> processes) {
  const Bytes hidden = hidden_memory(processes);
  // A vfork child looks like a second copy of the parent that waits for it.
  std::vector<Bytes> lent;
  for (const Process& process : processes) {
    if (process.stalled) lent.push_back(process.resident);
  }
  std::erase_if(processes, [&](const Process& process) {
    return process.before_exec && !process.stalled &&
           std::ranges::count(lent, process.resident) > 0;
  });
  Bytes largest;
  Bytes total;
  Bytes tables;
  for (const Process& process : processes) {
    tables = tables + process.page_tables;
    largest = std::max(largest, process.resident);
    total = total + process.resident;
  }
  if (total > limits_.memory && largest <= limits_.memory) {
    // Forked processes share pages, which must count once.
    total = {};
    for (const Process& process : processes) total = total + proportional_memory(process);
  }
  total = total + tables;
  // The processes were not all measured at one instant, so a sum has to last.
  const Bytes lasting = std::min(total, std::exchange(previous_memory_, total));
  usage_.memory = std::max({usage_.memory, largest, lasting, hidden});
}

bool Meter::out_of_wall_time(const std::vector<Process>& processes) {
  const Duration now = usage_.wall;
  // Only a process that was there last time earns credit: the CPU time of briefer ones can be
  // missed.
  std::vector<pid_t> ids;
  unsigned runnable = 0;
  bool waiting = false;
  for (const Process& process : processes) {
    ids.push_back(process.id);
    runnable += process.runnable;
    const bool lasts = previous_ids_.empty() || std::ranges::count(previous_ids_, process.id) > 0;
    waiting |= lasts && process.runnable > 0;
  }
  previous_ids_ = std::move(ids);
  if (waiting) runnable_ += interval_;
  const bool busy = machine_is_crowded(runnable);
  if (busy) busy_ += interval_;
  // A crowd takes nothing from a run that is asleep.
  if ((busy && runnable > 0) || std::ranges::any_of(processes, &Process::stalled))
    disturbed_ += interval_;
  const Duration starved = std::max(runnable_ - usage_.cpu, Duration::zero());
  usage_.crowded = std::max({starved, disturbed_, paused_}) > now / 4;
  if (now - starved > limits_.wall + grace_for(paused_)) return true;
  if (now < limits_.wall * most_wall_limits) return false;
  if (busy_ > now / 2) throw Error("cannot time a program on a machine this busy");
  return true;
}

std::optional<Ending> Meter::sample(const std::function<void()>& on_many_processes) {
  const std::vector<Process> processes = descendants(limits_, on_many_processes);
  count_cpu(processes);
  count_memory(processes);
  threads_ = 0;
  for (const Process& process : processes) threads_ += process.threads;
  if (processes.size() > limits_.processes || threads_ > limits_.threads())
    return Ending::process_limit;
  if (usage_.memory > limits_.memory) return Ending::memory_limit;
  if (usage_.cpu > limits_.cpu + grace_for(usage_.doubtful)) return Ending::cpu_limit;
  if (out_of_wall_time(processes)) return Ending::wall_limit;
  return std::nullopt;
}

std::optional<Ending> Meter::finish() {
  const rusage totals = reaped_usage();
  advance(cpu_of(totals), 1);
  usage_.memory = std::max(usage_.memory, kibibytes(static_cast<std::uint64_t>(totals.ru_maxrss)));
  if (usage_.memory > limits_.memory) return Ending::memory_limit;
  if (usage_.cpu > limits_.cpu) return Ending::cpu_limit;
  return std::nullopt;
}

}  // namespace pedra::sandbox
