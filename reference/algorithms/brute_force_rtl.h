// Every window, compared right to left. O(nm) at worst.
#pragma once

#include "window.h"

namespace pedra::textbook {

template <class Observer>
void brute_force_rtl(std::string_view pattern, std::string_view text, const Found& found,
                     Observer& observer) {
  const std::size_t m = pattern.size();
  for (std::size_t window = 0; window + m <= text.size();) {
    const std::size_t matched = matched_suffix(pattern, text, window, observer);
    if (matched == m && !found(window)) return;
    window += take({.distance = 1, .matched = matched}, observer);
  }
}

}  // namespace pedra::textbook
