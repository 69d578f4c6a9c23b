// Horspool. Wherever the mismatch was, the text letter under the window's last position is brought
// under its last occurrence in the rest of the pattern. About n/m windows at best, O(nm) at worst.
#pragma once

#include "window.h"

namespace pedra::textbook {

template <class Observer>
void horspool(std::string_view pattern, std::string_view text, const Found& found,
              Observer& observer) {
  const std::size_t m = pattern.size();
  ByLetter<std::ptrdiff_t> last(-1);
  ByLetter<std::ptrdiff_t> shift(std::ssize(pattern));
  // The last letter is left out: its shift would be 0.
  for (std::size_t i = 0; i + 1 < m; ++i) {
    last[pattern[i]] = static_cast<std::ptrdiff_t>(i);
    shift[pattern[i]] = static_cast<std::ptrdiff_t>(m - 1 - i);
  }
  observer.letter_table(TableKind::last_index, last, -1);
  observer.letter_table(TableKind::letter_shift, shift, std::ssize(pattern));

  for (std::size_t window = 0; window + m <= text.size();) {
    const std::size_t matched = matched_suffix(pattern, text, window, observer);
    if (matched == m && !found(window)) return;
    const std::size_t end = window + m - 1;
    window += take({.reason = ShiftReason::last_letter,
                    .distance = static_cast<std::size_t>(shift[text[end]]),
                    .matched = matched,
                    .entry = last[text[end]],
                    .text_index = end},
                   observer);
  }
}

}  // namespace pedra::textbook
