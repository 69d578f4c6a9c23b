#include "group_runs.h"

#include <algorithm>
#include <cmath>

namespace pedra::judge {

const Run& GroupRuns::run(std::size_t test, bool may_hurry, bool stops_at_a_failure) {
  const Duration ample = runner.ample_time();
  Runner limited =
      may_hurry && hurried && 4 * ample < runner.limits.cpu ? runner.within(ample) : runner;
  // A first sleeper is found out sooner, and all the strategies can then wait side by side.
  if (may_hurry && !hurried && !runner.invocation.pace.sleeps)
    limited.limits.wall =
        std::min(limited.limits.wall, runner.limits.cpu + std::chrono::milliseconds(500));
  runs[test] = limited.run(group.tests[test]);
  const bool by_wall = runs[test]->ending == sandbox::Ending::wall_limit;
  was_short[test] = static_cast<char>(by_wall ? limited.limits.wall < runner.limits.wall
                                              : limited.limits.cpu < runner.limits.cpu);
  if (is_time_out(runs[test]->ending)) hurried = true;
  const bool ends_the_group = runs[test]->ending >= sandbox::Ending::cpu_limit ||
                              (stops_at_a_failure && runs[test]->verdict != Verdict::accepted);
  for (std::size_t last = stop;
       ends_the_group && test < last && !stop.compare_exchange_weak(last, test);) {
  }
  return *runs[test];
}

// A run that stalls costs as much as dozens that do not. So this is no bisection: it goes through
// batches until one stalls, and then through that one's cases. The first is the likeliest to.
void GroupRuns::find_stuck_case(std::size_t most_letters) {
  const Test& test = group.tests[stop];
  std::vector<std::size_t> order;
  for (std::size_t i = 0; i < test.cases.size(); ++i) {
    if (letters_in(test.cases[i]) <= most_letters) order.push_back(i);
  }
  std::ranges::stable_sort(order, {}, [&](std::size_t i) { return letters_in(test.cases[i]); });
  const Runner limited = runner.within(runner.ample_time());
  const auto stalls = [&](std::span<const std::size_t> indices) {
    Cases cases;
    for (const std::size_t i : indices) cases.push_back(test.cases[i]);
    return is_time_out(limited.execute(runner.task().write_input(cases)).ending);
  };
  const auto batch = static_cast<std::size_t>(std::sqrt(order.size())) + 1;
  for (std::size_t start = 0; start < order.size(); start += batch) {
    const auto indices = std::span(order).subspan(start, std::min(batch, order.size() - start));
    if (start > 0 && !stalls(indices)) continue;
    for (const std::size_t& index : indices) {
      if (!stalls({&index, 1})) continue;
      runs[stop]->stuck_case = index;
      return;
    }
    if (start > 0) break;
  }
}

bool GroupRuns::is_stuck_within(std::size_t letters) const {
  const auto index = timed_out() ? runs[stop]->stuck_case : std::nullopt;
  return index && letters_in(group.tests[stop].cases[*index]) <= letters;
}

bool GroupRuns::uses_the_whole_limit() {
  if (!in_doubt()) return true;
  const std::size_t test = stop;
  const auto stuck_case = runs[test]->stuck_case;
  reopen();
  if (is_time_out(run(test, false).ending)) runs[test]->stuck_case = stuck_case;
  return timed_out();
}

void GroupRuns::reopen() {
  for (std::size_t test = stop; test < runs.size(); ++test) runs[test].reset();
  stop = runs.size();
}

}  // namespace pedra::judge
