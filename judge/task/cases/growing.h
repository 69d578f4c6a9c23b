// Cases of one shape in several sizes, on which a program's work is counted.
#pragma once

#include <cstddef>
#include <vector>

#include "judge/basics/text/text.h"
#include "test.h"

namespace pedra::judge {

struct GrowingCase {
  TestCase item;
  std::size_t pattern_letters = 0;
  std::size_t text_letters = 0;
};

// Each is about twice the one before, and all of its parts grow in proportion.
struct GrowingCases {
  Text shape;
  std::vector<GrowingCase> sizes;
};

// To show that work grows faster than this power of the size: one size for each lower power and
// for this one, which cancel, and two to see that what is left grows as the next power does.
constexpr std::size_t sizes_to_tell(unsigned power) { return power + 3; }

}  // namespace pedra::judge
