// The geometry of a line plot, in the coordinates of plot.html. Both axes are logarithmic, so that
// a slow strategy does not flatten the fast ones, and a power of a length is a straight line.
#pragma once

#include <optional>
#include <vector>

#include "judge/basics/text/text.h"

namespace pedra::judge {

// A value for each x; empty where there is none.
using Series = std::vector<std::optional<double>>;

struct Tick {
  int at = 0;
  Text label;
};

struct Dot {
  int x = 0;
  int y = 0;
};

struct Curve {
  std::string path;  // SVG path data, broken where a value is missing
  std::vector<Dot> dots;
  int legend_x = 0;
  int legend_y = 0;
};

struct Plot {
  std::vector<Tick> x_ticks;
  std::vector<Tick> y_ticks;
  std::vector<Curve> curves;  // one for each series
  int height = 0;             // with the legend
};

// `xs` rise.
Plot lay_out(const std::vector<std::size_t>& xs, const std::vector<Series>& all);

}  // namespace pedra::judge
