// Counts the mismatches of 64 neighbouring windows at once, one to a bit.
//
// The 64 counters are kept digit by digit: digits[d] holds binary digit d of each. They start so
// high that one mismatch too many carries out of the top digit. With up to 2 mismatches there are
// two digits, and a counter goes 01, 10, 11 and then overflows. Once all 64 have, the rest of the
// pattern is skipped. So this is linear on most texts, and takes n * m / 64 steps at worst.
#include <algorithm>
#include <bit>

#include "../algorithms/shift_and.h"
#include "near.h"

namespace pedra::near {
namespace {

using textbook::kWordBits;
using Word = std::uint64_t;

// For each letter of the pattern, a bit for each index of the text: whether that letter is there.
class Places {
 public:
  Places(std::string_view pattern, std::string_view text) : words_(text.size() / kWordBits + 2) {
    std::size_t rows = 1;  // row 0 takes the other letters
    for (const char letter : pattern) {
      if (row_of_[letter] == 0) row_of_[letter] = rows++;
    }
    bits_.resize(rows * words_, 0);
    for (std::size_t i = 0; i < text.size(); ++i)
      bits_[row_of_[text[i]] * words_ + i / kWordBits] |= Word{1} << (i % kWordBits);
  }

  // The 64 bits from `index` on.
  Word of(char letter, std::size_t index) const {
    const std::size_t word = row_of_[letter] * words_ + index / kWordBits;
    const std::size_t offset = index % kWordBits;
    return offset == 0 ? bits_[word]
                       : (bits_[word] >> offset) | (bits_[word + 1] << (kWordBits - offset));
  }

 private:
  std::size_t words_;  // in a row
  textbook::ByLetter<std::size_t> row_of_{0};
  std::vector<Word> bits_;
};

}  // namespace

Positions with_mismatches(std::string_view pattern, std::string_view text, std::size_t most,
                          std::optional<char> wildcard) {
  if (pattern.size() > text.size()) return {};
  most = std::min(most, pattern.size());
  const Places places(pattern, text);
  std::vector<Word> digits(static_cast<std::size_t>(std::bit_width(most)));
  const std::size_t start = (std::size_t{1} << digits.size()) - 1 - most;
  const std::size_t windows = text.size() - pattern.size() + 1;

  Positions found;
  for (std::size_t first = 0; first < windows; first += kWordBits) {
    for (std::size_t d = 0; d < digits.size(); ++d)
      digits[d] = ((start >> d) & 1) != 0 ? ~Word{0} : 0;
    Word alive = ~Word{0} >> (kWordBits - std::min(kWordBits, windows - first));
    for (std::size_t i = 0; i < pattern.size() && alive != 0; ++i) {
      if (pattern[i] == wildcard) continue;
      Word carry = ~places.of(pattern[i], first + i);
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
