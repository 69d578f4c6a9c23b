// The lectures' "second Boyer-Moore": the matched suffix is brought under its nearest recurrence in
// the pattern. It never looks at the letter that failed. O(nm) at worst.
#pragma once

#include <algorithm>
#include <vector>

#include "suffix_lengths.h"
#include "window.h"

namespace pedra::textbook {

// The lectures' `alcance`, indexed from 0: reach[i] is the largest j < m such that, of pattern[i..]
// and the pattern's first j letters, one is a suffix of the other.
inline std::vector<std::size_t> reach_table(std::string_view pattern) {
  const std::size_t m = pattern.size();
  const std::vector<std::size_t> length = suffix_lengths(pattern);
  std::vector<std::size_t> reach(m, 0);
  for (std::size_t j = 1; j < m; ++j) {
    if (length[j] == j) reach[0] = j;  // a border serves every suffix
    if (length[j] > 0) reach[m - length[j]] = j;
  }
  // Where a suffix recurs, so does every shorter one.
  for (std::size_t i = 1; i < m; ++i) reach[i] = std::max(reach[i], reach[i - 1]);
  return reach;
}

inline Shift good_suffix_shift(const std::vector<std::size_t>& reach, std::size_t matched) {
  if (matched == 0) return {.distance = 1};
  const std::size_t m = reach.size();
  return {.reason = ShiftReason::good_suffix,
          .distance = m - reach[m - matched],
          .matched = matched,
          .entry = static_cast<std::ptrdiff_t>(reach[m - matched])};
}

template <class Observer>
void good_suffix(std::string_view pattern, std::string_view text, const Found& found,
                 Observer& observer) {
  const std::size_t m = pattern.size();
  const std::vector<std::size_t> reach = reach_table(pattern);
  observer.index_table(TableKind::reach, reach);

  for (std::size_t window = 0; window + m <= text.size();) {
    const std::size_t matched = matched_suffix(pattern, text, window, observer);
    if (matched == m && !found(window)) return;
    window += take(good_suffix_shift(reach, matched), observer);
  }
}

}  // namespace pedra::textbook
