// Comparing letters a machine word at a time.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string_view>

namespace pedra::fast {

using Word = std::uint64_t;

inline Word word_at(const char* at) {
  Word word = 0;
  std::memcpy(&word, at, sizeof word);
  return word;
}

// The number of letters up to and including the last mismatch; 0 if the window matches.
// The last mismatch is the one that allows the longest skip.
inline std::size_t unmatched_prefix(std::string_view pattern, const char* window) {
  std::size_t left = pattern.size();
  for (; left >= sizeof(Word); left -= sizeof(Word)) {
    const std::size_t at = left - sizeof(Word);
    const Word difference = word_at(window + at) ^ word_at(pattern.data() + at);
    if (difference == 0) continue;
    const int equal_bits = std::endian::native == std::endian::little
                               ? std::countl_zero(difference)
                               : std::countr_zero(difference);
    return left - static_cast<std::size_t>(equal_bits) / 8;
  }
  while (left > 0 && window[left - 1] == pattern[left - 1]) --left;
  return left;
}

}  // namespace pedra::fast
