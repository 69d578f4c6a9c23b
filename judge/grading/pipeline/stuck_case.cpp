#include "stuck_case.h"

#include <algorithm>
#include <cmath>

namespace pedra::judge {

// A run that stalls costs as much as dozens that do not. So this is no bisection: it goes through
// batches until one stalls, and then through that one's cases. The first is the likeliest to.
std::optional<std::size_t> find_stuck_case(const Runner& runner, const Test& test,
                                           std::size_t most_letters) {
  std::vector<std::size_t> order;
  for (std::size_t i = 0; i < test.cases.size(); ++i) {
    if (letters_in(test.cases[i]) <= most_letters) order.push_back(i);
  }
  std::ranges::stable_sort(order, {}, [&](std::size_t i) { return letters_in(test.cases[i]); });
  const Runner hurried = runner.within(runner.ample_time());
  const auto stalls = [&](std::span<const std::size_t> indices) {
    Cases cases;
    for (const std::size_t i : indices) cases.push_back(test.cases[i]);
    return is_time_out(hurried.execute(runner.task().write_input(cases)).ending);
  };
  const auto batch = static_cast<std::size_t>(std::sqrt(order.size())) + 1;
  for (std::size_t start = 0; start < order.size(); start += batch) {
    const auto indices = std::span(order).subspan(start, std::min(batch, order.size() - start));
    if (start > 0 && !stalls(indices)) continue;
    for (const std::size_t& index : indices) {
      if (stalls({&index, 1})) return index;
    }
    if (start > 0) break;
  }
  return std::nullopt;
}

}  // namespace pedra::judge
