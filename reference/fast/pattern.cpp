#include "pattern.h"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <cstring>

namespace pedra::fast {
namespace {

using Word = std::uint64_t;

Word word_at(const char* at) {
  Word word = 0;
  std::memcpy(&word, at, sizeof word);
  return word;
}

// Of a word that is not zero: how many bytes at its end in memory are.
std::size_t final_zero_bytes(Word word) {
  const bool little = std::endian::native == std::endian::little;
  return static_cast<std::size_t>(little ? std::countl_zero(word) : std::countr_zero(word)) / 8;
}

void reverse_into(std::string_view letters, char* out) {
  std::size_t left = letters.size();
  for (; left >= sizeof(Word); left -= sizeof(Word), out += sizeof(Word)) {
    const Word word = __builtin_bswap64(word_at(letters.data() + left - sizeof(Word)));
    std::memcpy(out, &word, sizeof word);
  }
  std::reverse_copy(letters.data(), letters.data() + left, out);
}

// The index of the first letter that differs from the very first; the last index if none does.
std::size_t first_change(std::string_view letters) {
  std::size_t i = 0;
  while (i + sizeof(Word) < letters.size() && word_at(&letters[i]) == word_at(&letters[i + 1])) {
    i += sizeof(Word);
  }
  return std::min(letters.find_first_not_of(letters[0], i), letters.size() - 1);
}

}  // namespace

Pattern::Pattern(std::string_view letters) : forward_(letters), reversed_(letters.size()) {
  reverse_into(letters, reversed_.bytes().data());
  // Three probes are enough for most texts. Each direction gets one at the first change of letter,
  // so that no run of a single letter passes for a pattern that has two.
  const std::size_t change = first_change(letters);
  const std::size_t mirror = size() - 1 - change;
  add_probe(0);
  if (change != 0) add_probe(change);
  if (mirror != 0 && mirror != change) add_probe(mirror);
}

std::size_t Pattern::unmatched(const char* window, Direction direction) const {
  const char* const wanted = letters(direction).data();
  std::size_t left = size();
  for (; left >= sizeof(Word); left -= sizeof(Word)) {
    const std::size_t at = left - sizeof(Word);
    const Word difference = word_at(window + at) ^ word_at(wanted + at);
    if (difference != 0) return left - final_zero_bytes(difference);
  }
  while (left > 0 && window[left - 1] == wanted[left - 1]) --left;
  return left;
}

bool Pattern::add_probe(std::size_t offset) {
  if (probe_count_ == kMaxProbes) return false;
  probes_[probe_count_++] = {offset, repeated(forward_[offset]),
                             repeated(forward_[size() - 1 - offset])};
  return true;
}

const textbook::ByLetter<bool>& Pattern::contained() {
  if (!contained_) {
    contained_.emplace(false);
    for (const char letter : forward_) (*contained_)[letter] = true;
  }
  return *contained_;
}

}  // namespace pedra::fast
