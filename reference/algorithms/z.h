// The Z algorithm. It remembers the match with a prefix of the pattern that reaches furthest into
// the text: the box. Inside the box the text repeats the pattern, so the pattern's own table says
// how much of each window matches, and only letters past the box are compared. At most 2n
// comparisons.
//
//   pattern  a a b a a a b
//   z        7 1 0 2 3 1 0
#pragma once

#include <algorithm>
#include <vector>

#include "window.h"

namespace pedra::textbook {

// z[i] is the length of the longest prefix of the pattern that also starts at i.
inline std::vector<std::size_t> z_table(std::string_view pattern) {
  const std::size_t m = pattern.size();
  std::vector<std::size_t> z(m, m);
  std::size_t left = 0;  // the box is [left, right)
  std::size_t right = 0;
  for (std::size_t i = 1; i < m; ++i) {
    std::size_t length = i < right ? std::min(z[i - left], right - i) : 0;
    while (i + length < m && pattern[length] == pattern[i + length]) ++length;
    z[i] = length;
    if (i + length > right) {
      left = i;
      right = i + length;
    }
  }
  return z;
}

template <class Observer>
void z_search(std::string_view pattern, std::string_view text, const Found& found,
              Observer& observer) {
  const std::size_t m = pattern.size();
  const std::vector<std::size_t> z = z_table(pattern);
  observer.index_table(TableKind::z, z);

  std::size_t left = 0;
  std::size_t right = 0;
  for (std::size_t window = 0; window + m <= text.size(); ++window) {
    const std::size_t in_box = window < right ? right - window : 0;
    if (in_box > 0 && z[window - left] < in_box) {
      observer.ruled_out(window);
    } else {
      const std::size_t matched = matched_prefix(pattern, text, window, observer, in_box);
      if (matched == m && !found(window)) return;
      left = window;
      right = window + matched;
    }
    observer.shift(ShiftReason::next_window, 1, 0);
  }
}

}  // namespace pedra::textbook
