// The lectures' "first Boyer-Moore", which is Sunday's rule: the text letter just after the window
// is brought under its last occurrence in the pattern. O(nm) at worst.
#pragma once

#include "window.h"

namespace pedra::textbook {

// The lectures' `ult`: each letter's last position in the pattern, from 1, or 0.
inline ByLetter<std::ptrdiff_t> last_positions(std::string_view pattern) {
  ByLetter<std::ptrdiff_t> last(0);
  std::ptrdiff_t position = 0;
  for (const char letter : pattern) last[letter] = ++position;
  return last;
}

// `next` is the index of the letter after the window.
inline Shift next_letter_shift(const ByLetter<std::ptrdiff_t>& last, std::size_t m,
                               std::string_view text, std::size_t next, std::size_t matched) {
  const std::ptrdiff_t position = last[text[next]];
  return {.reason = ShiftReason::next_letter,
          .distance = m - static_cast<std::size_t>(position) + 1,
          .matched = matched,
          .entry = position,
          .text_index = next};
}

template <class Observer>
void bad_character(std::string_view pattern, std::string_view text, const Found& found,
                   Observer& observer) {
  const std::size_t m = pattern.size();
  const ByLetter<std::ptrdiff_t> last = last_positions(pattern);
  observer.letter_table(TableKind::last_position, last, 0);

  for (std::size_t window = 0; window + m <= text.size();) {
    const std::size_t matched = matched_suffix(pattern, text, window, observer);
    if (matched == m && !found(window)) return;
    if (window + m == text.size()) return;  // no letter follows the last window
    window += take(next_letter_shift(last, m, text, window + m, matched), observer);
  }
}

}  // namespace pedra::textbook
