// The lectures' "third Boyer-Moore". Neither of the first two shifts can skip a match, so it takes
// the larger.
#pragma once

#include "bad_character.h"
#include "good_suffix.h"

namespace pedra::textbook {

template <class Observer>
void boyer_moore_combined(std::string_view pattern, std::string_view text, const Found& found,
                          Observer& observer) {
  const std::size_t m = pattern.size();
  const ByLetter<std::ptrdiff_t> last = last_positions(pattern);
  const std::vector<std::size_t> reach = reach_table(pattern);
  observer.letter_table(TableKind::last_position, last, 0);
  observer.index_table(TableKind::reach, reach);

  for (std::size_t window = 0; window + m <= text.size();) {
    const std::size_t matched = matched_suffix(pattern, text, window, observer);
    if (matched == m && !found(window)) return;
    if (window + m == text.size()) return;  // no letter follows the last window
    window += take_larger(next_letter_shift(last, m, text, window + m, matched),
                          good_suffix_shift(reach, matched), observer);
  }
}

}  // namespace pedra::textbook
