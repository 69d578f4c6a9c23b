#include "summary.h"

#include <cmath>
#include <cstdio>
#include <limits>

namespace pedra::bench {
namespace {

// Not a number if it was not measured.
double seconds(const Timings& timings, const Cell& cell, const std::string& searcher) {
  const auto found = timings.find(benchmark_name(cell, searcher));
  return found == timings.end() ? std::numeric_limits<double>::quiet_NaN() : found->second;
}

double best_peer_seconds(const Timings& timings, const Cell& cell,
                         std::span<const Searcher> searchers) {
  double best = std::numeric_limits<double>::quiet_NaN();
  for (const Searcher& searcher : searchers) {
    if (searcher.peer) best = std::fmin(best, seconds(timings, cell, searcher.name));
  }
  return best;
}

std::vector<Cell> measured_cells(const Timings& timings, bool target) {
  std::vector<Cell> cells;
  for (const Family& family : families()) {
    for (const Cell& cell : compared_cells(family)) {
      if (family.target == target && timings.contains(benchmark_name(cell, kAuto))) {
        cells.push_back(cell);
      }
    }
  }
  return cells;
}

void print_comparison(const char* title, std::span<const Cell> cells, const Timings& timings,
                      std::span<const Searcher> searchers) {
  if (cells.empty()) return;
  std::printf("\n%s, in GB/s of text; ratio is auto over the best peer\n%-26s", title, "cell");
  for (const Searcher& searcher : searchers) std::printf("%10s", searcher.name.c_str());
  std::printf("%8s\n", "ratio");
  for (const Cell& cell : cells) {
    std::printf("%-26s", cell.name().c_str());
    const double gigabytes = static_cast<double>(cell.text_size) / 1e9;
    for (const Searcher& searcher : searchers) {
      std::printf("%10.2f", gigabytes / seconds(timings, cell, searcher.name));
    }
    std::printf("%8.2f\n",
                best_peer_seconds(timings, cell, searchers) / seconds(timings, cell, kAuto));
  }

  for (const Searcher& ours : searchers) {
    if (ours.peer) continue;
    double log_sum = 0;
    double lowest = std::numeric_limits<double>::quiet_NaN();
    for (const Cell& cell : cells) {
      const double ratio =
          best_peer_seconds(timings, cell, searchers) / seconds(timings, cell, ours.name);
      log_sum += std::log(ratio);
      lowest = std::fmin(lowest, ratio);
    }
    std::printf("%s over the best peer: geometric mean %.2f, lowest %.2f\n", ours.name.c_str(),
                std::exp(log_sum / static_cast<double>(cells.size())), lowest);
  }
}

void print_growth(const Timings& timings) {
  std::printf("\nGrowth of auto's time from the cell shown; linear is at most 10\n%-26s%14s%14s\n",
              "cell", "10x text", "10x pattern");
  for (const Family& family : families()) {
    const Growth cells = growth_cells(family);
    const double base = seconds(timings, cells.base, kAuto);
    if (std::isnan(base)) continue;
    std::printf("%-26s%14.2f%14.2f\n", cells.base.name().c_str(),
                seconds(timings, cells.longer_text, kAuto) / base,
                seconds(timings, cells.longer_pattern, kAuto) / base);
  }
}

}  // namespace

void print_summary(const Timings& timings, std::span<const Searcher> searchers) {
  print_comparison("Target cells (mean at least 2, none below 0.8)", measured_cells(timings, true),
                   timings, searchers);
  print_comparison("Cells chosen against auto", measured_cells(timings, false), timings, searchers);
  print_growth(timings);
}

}  // namespace pedra::bench
