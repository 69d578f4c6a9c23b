// Rabin-Karp. Each window's letters are read as one number, its hash, and only a window with the
// pattern's hash is compared. The next hash takes three steps, whatever m is. In base 10, from the
// window 314 to 141: take 300 off, multiply by 10, add 1.
#pragma once

#include "window.h"

namespace pedra::textbook {

inline constexpr std::uint64_t kHashBase = 256;
inline constexpr std::uint64_t kHashModulus = 65521;  // a prime, and short enough to read

inline std::uint64_t hash_with(std::uint64_t hash, char letter) {
  return (hash * kHashBase + static_cast<unsigned char>(letter)) % kHashModulus;
}

template <class Observer>
void rabin_karp(std::string_view pattern, std::string_view text, const Found& found,
                Observer& observer) {
  const std::size_t m = pattern.size();
  if (m > text.size()) return;
  std::uint64_t wanted = 0;
  std::uint64_t hash = 0;
  std::uint64_t first_weight = 1;  // of a window's first letter: the base to the power m - 1
  for (std::size_t i = 0; i < m; ++i) {
    wanted = hash_with(wanted, pattern[i]);
    hash = hash_with(hash, text[i]);
    if (i > 0) first_weight = first_weight * kHashBase % kHashModulus;
  }

  for (std::size_t window = 0;; ++window) {
    observer.hashes(wanted, hash);
    if (hash != wanted) {
      observer.ruled_out(window);
    } else if (matched_prefix(pattern, text, window, observer) == m && !found(window)) {
      return;
    }
    if (window + m == text.size()) return;
    const std::uint64_t leaving =
        static_cast<unsigned char>(text[window]) * first_weight % kHashModulus;
    hash = hash_with(hash + kHashModulus - leaving, text[window + m]);
    observer.shift(ShiftReason::next_window, 1, 0);
  }
}

}  // namespace pedra::textbook
