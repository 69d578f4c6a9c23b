// Boyer-Moore as published in 1977: the larger of the mismatched letter's shift and the strong
// good-suffix shift. Linear up to the first match; O(nm) to list the matches of a periodic pattern.
#pragma once

#include <algorithm>
#include <vector>

#include "bad_character.h"
#include "suffix_lengths.h"
#include "window.h"

namespace pedra::textbook {

// shift[i] is the least shift that agrees with the matched pattern[i+1..] and does not bring the
// letter pattern[i] back under the mismatch. shift[0] is the pattern's period.
inline std::vector<std::size_t> strong_suffix_shifts(std::string_view pattern) {
  const std::size_t m = pattern.size();
  const std::vector<std::size_t> length = suffix_lengths(pattern);
  std::vector<std::size_t> shift(m);
  // The pattern's start may pass the mismatch, leaving a border under the matched letters.
  std::size_t border = 0;
  for (std::size_t matched = 0; matched < m; ++matched) {
    if (length[matched] == matched) border = matched;
    shift[m - 1 - matched] = m - border;
  }
  // Or the matched letters recur whole, after a different letter. The nearest is written last.
  for (std::size_t j = 1; j < m; ++j) shift[m - 1 - length[j]] = m - j;
  return shift;
}

template <class Observer>
void boyer_moore(std::string_view pattern, std::string_view text, const Found& found,
                 Observer& observer) {
  const std::size_t m = pattern.size();
  const ByLetter<std::ptrdiff_t> last = last_positions(pattern);
  const std::vector<std::size_t> suffix_shift = strong_suffix_shifts(pattern);
  observer.letter_table(TableKind::last_position, last, 0);
  observer.index_table(TableKind::suffix_shift, suffix_shift);

  for (std::size_t window = 0; window + m <= text.size();) {
    const std::size_t matched = matched_suffix(pattern, text, window, observer);
    if (matched == m) {
      if (!found(window)) return;
      window += take({.reason = ShiftReason::period,
                      .distance = suffix_shift[0],
                      .matched = m,
                      .entry = static_cast<std::ptrdiff_t>(suffix_shift[0])},
                     observer);
      continue;
    }
    const std::size_t i = m - 1 - matched;
    const std::ptrdiff_t position = last[text[window + i]];
    const Shift by_letter{.reason = ShiftReason::mismatched_letter,
                          .distance = i + 1 - std::min(i + 1, static_cast<std::size_t>(position)),
                          .matched = matched,
                          .entry = position,
                          .text_index = window + i};
    const Shift by_suffix{.reason = ShiftReason::strong_good_suffix,
                          .distance = suffix_shift[i],
                          .matched = matched,
                          .entry = static_cast<std::ptrdiff_t>(suffix_shift[i])};
    window += take_larger(by_letter, by_suffix, observer);
  }
}

}  // namespace pedra::textbook
