#include "meters.h"

#include <algorithm>

namespace pedra::judge {
namespace {

using namespace std::chrono_literals;

Cost nanoseconds_in(Duration time) {
  return static_cast<Cost>(std::chrono::nanoseconds(time).count());
}

}  // namespace

Cost time_startup(const Runner& runner, const Test& idle, const Run& first) {
  constexpr int further_runs = 4;  // noise only adds, so the least of a few is close
  Duration least = first.usage.cpu;
  for (int i = 0; i < further_runs; ++i) least = std::min(least, runner.run(idle).usage.cpu);
  return nanoseconds_in(least);
}

Cost time_case(Runner runner, const Test& test, const Run& first, Cost startup) {
  constexpr Cost most_copies = 512;  // 5 MB of input
  constexpr Cost most_growth = 16;   // one noisy reading must not ask for a run of seconds
  // Start-up itself varies, by a fraction of its size and by a few milliseconds of scheduling.
  const Cost enough = std::max(nanoseconds_in(20ms), startup);
  const auto net = [&](const Run& run) {
    return std::max(nanoseconds_in(run.usage.cpu), startup + 1) - startup;
  };
  runner.limits.cpu += 2s;
  runner.limits.wall += 2s;

  // The case itself was answered. Faults that need many cases are for `check` to find.
  const auto time_of = [&](Cost count) -> std::optional<Cost> {
    const Test many{std::vector(count, test.cases.front()),
                    std::vector(count, test.answers.front())};
    if (!runner.task().objection_to(many.cases).empty()) return std::nullopt;
    const Run run = runner.run(many);
    return run.verdict == Verdict::accepted ? std::optional(net(run)) : std::nullopt;
  };

  Cost copies = 1;
  Cost time = net(first);
  while (true) {
    // One hiccup at start-up would pass for a slow case, so a long time must be seen twice.
    if (time >= enough) time = std::min(time, time_of(copies).value_or(time));
    if (time >= enough || copies == most_copies) break;
    // Aiming past `enough` saves a further round.
    const Cost more = std::min(copies * std::min(2 * enough / time, most_growth), most_copies);
    const std::optional<Cost> longer = time_of(more);
    if (!longer) break;
    copies = more;
    time = *longer;
  }
  return time / copies;
}

}  // namespace pedra::judge
