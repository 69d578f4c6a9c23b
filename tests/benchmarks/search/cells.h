// The inputs of the search benchmark.
#pragma once

#include <cstddef>
#include <random>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "reference/rules.h"

namespace pedra::bench {

struct Family {
  std::string_view name;
  Case (*draw)(std::size_t m, std::size_t n, std::mt19937& random);
  bool target = true;  // false for a family added because `auto` finds it hard
};

std::span<const Family> families();

struct Cell {
  const Family* family;
  std::size_t pattern_size;
  std::size_t text_size;

  std::string name() const;

  // Always the same ones, and none has a match.
  std::vector<Case> cases() const;
};

// Patterns of 4, 16 and 100 in texts of 10,000.
std::vector<Cell> compared_cells(const Family& family);

struct Growth {
  Cell base;
  Cell longer_text;     // ten times
  Cell longer_pattern;  // ten times
};

Growth growth_cells(const Family& family);

}  // namespace pedra::bench
