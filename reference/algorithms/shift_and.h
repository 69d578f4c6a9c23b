// Shift-And. Bit i of the state says that pattern[0..i] ends at the current letter, so one shift
// and one AND extend every partial match at once. Always n * ceil(m / 64) steps.
#pragma once

#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "observer.h"

namespace pedra::textbook {

inline constexpr std::size_t kWordBits = std::numeric_limits<std::uint64_t>::digits;

inline bool bit_is_set(std::span<const std::uint64_t> words, std::size_t i) {
  return ((words[i / kWordBits] >> (i % kWordBits)) & 1) != 0;
}

template <class Observer>
void shift_and(std::string_view pattern, std::string_view text, const Found& found,
               Observer& observer) {
  const std::size_t m = pattern.size();
  const std::size_t words = (m + kWordBits - 1) / kWordBits;

  // Bit i of a letter's mask says that pattern[i] is that letter.
  std::vector<std::uint64_t> masks(kByteValues * words, 0);
  const auto mask_of = [&](char letter) {
    return std::span(masks).subspan(static_cast<unsigned char>(letter) * words, words);
  };
  for (std::size_t i = 0; i < m; ++i) {
    mask_of(pattern[i])[i / kWordBits] |= std::uint64_t{1} << (i % kWordBits);
  }
  for (const char letter : pattern) observer.mask(letter, mask_of(letter));

  std::vector<std::uint64_t> state(words, 0);
  for (std::size_t k = 0; k < text.size(); ++k) {
    // state = (state << 1 | 1) & mask, a word at a time.
    const std::span<const std::uint64_t> mask = mask_of(text[k]);
    std::uint64_t carry = 1;
    for (std::size_t w = 0; w < words; ++w) {
      const std::uint64_t shifted = (state[w] << 1) | carry;
      carry = state[w] >> (kWordBits - 1);
      state[w] = shifted & mask[w];
    }
    observer.state(text[k], state);
    if (bit_is_set(state, m - 1) && !found(k + 1 - m)) return;
  }
}

}  // namespace pedra::textbook
