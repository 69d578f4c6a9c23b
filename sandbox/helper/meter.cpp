#include "meter.h"

#include <sys/resource.h>

#include <algorithm>
#include <utility>

#include "../protocol.h"

namespace pedra::sandbox {
namespace {

rusage reaped_usage() {
  rusage usage{};
  ::getrusage(RUSAGE_CHILDREN, &usage);
  return usage;
}

Duration cpu_of(const rusage& usage) {
  return std::chrono::seconds(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
         Duration(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec);
}

}  // namespace

Duration Meter::elapsed() const {
  return std::chrono::duration_cast<Duration>(Clock::now() - start_);
}

void Meter::count_cpu(const std::vector<Process>& processes) {
  // Two lower bounds. The second also holds for the children of a parent that ignores SIGCHLD,
  // whose time the kernel adds to nobody's.
  Duration accounted = cpu_of(reaped_usage());
  for (const Process& process : processes) {
    accounted += process.own_cpu + process.reaped_cpu;
    if (process.own_cpu == Duration::zero()) continue;
    Duration& seen = cpu_seen_[{process.id, process.birth}];
    cpu_seen_total_ += process.own_cpu - std::exchange(seen, process.own_cpu);
  }
  usage_.cpu = std::max({usage_.cpu, accounted, cpu_seen_total_});
}

void Meter::count_memory(const std::vector<Process>& processes) {
  Bytes largest;
  Bytes total;
  for (const Process& process : processes) {
    largest = std::max(largest, process.resident);
    total = total + process.resident;
  }
  if (total > limits_.memory && largest <= limits_.memory) {
    // Forked processes share pages, which must count once.
    total = {};
    for (const Process& process : processes) total = total + proportional_memory(process);
  }
  // For an instant a vfork child looks like a second copy of its parent, so a sum has to last.
  const Bytes lasting = std::min(total, std::exchange(previous_memory_, total));
  usage_.memory = std::max({usage_.memory, largest, lasting});
}

bool Meter::out_of_wall_time(const std::vector<Process>& processes) {
  const Duration now = elapsed();
  const Duration interval = now - std::exchange(usage_.wall, now);
  if (std::ranges::any_of(processes, &Process::runnable)) runnable_ += interval;
  if (std::ranges::any_of(processes, &Process::stalled) || machine_is_crowded()) {
    disturbed_ += interval;
  }
  const Duration starved = std::max(runnable_ - usage_.cpu, Duration::zero());
  usage_.crowded = std::max(starved, disturbed_) > now / 4;
  if (now - starved > limits_.wall) return true;
  if (now < limits_.wall * most_wall_limits) return false;
  if (disturbed_ > now / 2) throw Error("cannot time a program on a machine this busy");
  return true;
}

std::optional<Ending> Meter::sample() {
  const std::vector<Process> processes = descendants(limits_.processes);
  count_cpu(processes);
  count_memory(processes);
  unsigned threads = 0;
  for (const Process& process : processes) threads += process.threads;
  if (threads > limits_.processes) return Ending::process_limit;
  if (usage_.memory > limits_.memory) return Ending::memory_limit;
  if (usage_.cpu > limits_.cpu) return Ending::cpu_limit;
  if (out_of_wall_time(processes)) return Ending::wall_limit;
  return std::nullopt;
}

std::optional<Ending> Meter::finish() {
  const rusage totals = reaped_usage();
  usage_.wall = elapsed();
  usage_.cpu = std::max(usage_.cpu, cpu_of(totals));
  usage_.memory = std::max(usage_.memory, kibibytes(static_cast<std::uint64_t>(totals.ru_maxrss)));
  if (usage_.memory > limits_.memory) return Ending::memory_limit;
  if (usage_.cpu > limits_.cpu) return Ending::cpu_limit;
  return std::nullopt;
}

}  // namespace pedra::sandbox
