// The tables that end a run of the search benchmark.
#pragma once

#include <map>
#include <span>
#include <string>

#include "cells.h"
#include "searchers.h"

namespace pedra::bench {

inline std::string benchmark_name(const Cell& cell, const std::string& searcher) {
  return cell.name() + '/' + searcher;
}

// CPU seconds for one case, by benchmark_name.
using Timings = std::map<std::string, double>;

// Leaves out what was not measured, as under --benchmark_filter.
void print_summary(const Timings& timings, std::span<const Searcher> searchers);

}  // namespace pedra::bench
