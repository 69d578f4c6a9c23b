// The cases to measure. Each makes a program search its whole text.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "judge/basics/text/text.h"
#include "judge/task/assignment/assignment.h"

namespace pedra::judge {

// No one family is the worst for every algorithm: it depends on the end that comparing starts at.
enum class Family {
  random,
  late_match,
  best_case,
  odd_last,
  odd_first,
  odd_middle,
  short_runs,
  all_match,
};

std::string_view name_of(Family family);
Text in_words(Family family);

struct Size {
  std::size_t pattern = 0;
  std::size_t text = 0;
  friend bool operator==(const Size&, const Size&) = default;
};

// Two sweeps, each by rising length. They cross at one size.
struct Plan {
  std::vector<Family> families;
  std::vector<Size> by_pattern;  // with the longest text
  std::vector<Size> by_text;     // with a pattern of middling length

  // Each once, cheapest first.
  std::vector<Size> sizes() const;
};

// Throws BadInput if the assignment's alphabet or sizes leave nothing to vary.
Plan plan_for(const Assignment& assignment, Size largest = {SIZE_MAX, SIZE_MAX});

Case make_case(Family family, Size size, const Assignment& assignment);

// A case that takes next to no searching, so that its cost is that of starting the program.
Case idle_case(const Assignment& assignment);

}  // namespace pedra::judge
