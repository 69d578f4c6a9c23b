// Counts the mismatches of 64 neighbouring windows at once, one to a bit.
//
// The 64 counters are kept digit by digit: digits[d] holds binary digit d of each. They start so
// high that one mismatch too many carries out of the top digit. With up to 2 mismatches there are
// two digits, and a counter goes 01, 10, 11 and then overflows. Once all 64 have, the rest of the
// pattern is skipped. So this is linear on most texts, and takes n * m / 64 steps at worst.
#include <algorithm>
#include <array>
#include <bit>

#include "../algorithms/shift_and.h"
#include "../fast/scratch.h"
#include "near.h"

namespace pedra::near {

Positions with_mismatches(std::string_view pattern, std::string_view text, std::size_t most,
                          std::optional<char> wildcard, const fast::Kernels& kernels) {
  using textbook::kWordBits;
  using Word = std::uint64_t;
  if (pattern.size() > text.size()) return {};
  most = std::min(most, pattern.size());
  const fast::Scratch<char> padded(text.size() + kWordBits);
  char* const letters = padded.values().data();
  std::fill_n(letters + text.copy(letters, text.size()), kWordBits, '\0');
  std::array<Word, kWordBits> room;
  const std::span digits(room.data(), static_cast<std::size_t>(std::bit_width(most)));
  const std::size_t start = (std::size_t{1} << digits.size()) - 1 - most;
  const std::size_t windows = text.size() - pattern.size() + 1;

  Positions found;
  for (std::size_t first = 0; first < windows; first += kWordBits) {
    for (std::size_t d = 0; d < digits.size(); ++d)
      digits[d] = ((start >> d) & 1) != 0 ? ~Word{0} : 0;
    Word alive = ~Word{0} >> (kWordBits - std::min(kWordBits, windows - first));
    for (std::size_t i = 0; i < pattern.size() && alive != 0; ++i) {
      if (pattern[i] == wildcard) continue;
      Word carry = ~kernels.equal(letters + first + i, fast::repeated(pattern[i]));
      for (Word& digit : digits) {
        const Word both = digit & carry;
        digit ^= carry;
        carry = both;
      }
      alive &= ~carry;
    }
    for (; alive != 0; alive &= alive - 1)
      found.push_back(first + static_cast<std::size_t>(std::countr_zero(alive)) + 1);
  }
  return found;
}

}  // namespace pedra::near
