#include "plot.h"

#include <algorithm>
#include <cmath>

#include "judge/basics/text/format.h"

namespace pedra::judge {
namespace {

// The frame that plot.html draws.
constexpr int left = 64;
constexpr int right = 396;
constexpr int top = 34;
constexpr int bottom = 224;

constexpr int legend_top = 284;
constexpr int legend_left = 16;
constexpr int legend_row = 18;
constexpr int legend_column = 200;  // two to a row

Text with_prefix(double value) {
  for (const auto& [size, prefix] : {std::pair(1e9, "G"), {1e6, "M"}, {1e3, "k"}}) {
    if (value >= size) return decimal(value / size) + verbatim(prefix);
  }
  return decimal(value, 6);
}

int between(int from, int to, double fraction) {
  return from + static_cast<int>(std::lround((to - from) * fraction));
}

}  // namespace

Plot lay_out(const std::vector<std::size_t>& xs, const std::vector<Series>& all) {
  std::vector<double> powers;
  for (const Series& series : all) {
    for (const auto& value : series) {
      if (value > 0.0) powers.push_back(std::log10(*value));
    }
  }
  const int lowest = powers.empty() ? 0 : static_cast<int>(std::floor(std::ranges::min(powers)));
  const int steps =
      powers.empty() ? 1
                     : std::max(static_cast<int>(std::ceil(std::ranges::max(powers))) - lowest, 1);
  const auto y_of = [&](double value) {
    return between(bottom, top, std::max(std::log10(value) - lowest, 0.0) / steps);
  };
  const auto from_the_first = [&](std::size_t x) {
    return std::log(static_cast<double>(x) / static_cast<double>(xs.front()));
  };

  Plot plot;
  for (int power = lowest; power <= lowest + steps; ++power)
    plot.y_ticks.push_back({y_of(std::pow(10, power)), with_prefix(std::pow(10, power))});
  for (const std::size_t x : xs)
    plot.x_ticks.push_back(
        {between(left, right, xs.size() == 1 ? 1 : from_the_first(x) / from_the_first(xs.back())),
         verbatim(x)});
  for (const Series& series : all) {
    const int index = static_cast<int>(plot.curves.size());
    Curve curve{.legend_x = legend_left + index % 2 * legend_column,
                .legend_y = legend_top + index / 2 * legend_row};
    for (std::size_t i = 0; i < xs.size(); ++i) {
      const std::optional<double>& value = series[i];
      if (!value) continue;
      const Dot dot{plot.x_ticks[i].at, y_of(*value)};
      curve.path += formatted("{}{} {}", i > 0 && series[i - 1] ? 'L' : 'M', dot.x, dot.y);
      curve.dots.push_back(dot);
    }
    plot.height = curve.legend_y + legend_row;
    plot.curves.push_back(std::move(curve));
  }
  return plot;
}

}  // namespace pedra::judge
