#include "pattern.h"

#include <algorithm>
#include <cstring>

#include "words.h"

namespace pedra::fast {
namespace {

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

[[gnu::flatten]] Pattern::Pattern(std::string_view letters)
    : forward_(letters), reversed_(letters.size()) {
  reverse_into(letters, reversed_.values().data());
  // Three probes are enough for most texts. Each direction gets one at the first change of letter,
  // so that no run of a single letter passes for a pattern that has two.
  const std::size_t change = first_change(letters);
  const std::size_t mirror = size() - 1 - change;
  add_probe(0);
  if (change != 0) add_probe(change);
  if (mirror != 0 && mirror != change) add_probe(mirror);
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
