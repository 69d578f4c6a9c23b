// Cases on which a Rabin-Karp program that trusts its hash finds a match that is not there. They
// are for the hashes that a challenge cannot read from a program: those of a library, of a base
// drawn at random, or of an executable that came with no source.
#include <algorithm>
#include <bit>

#include "families.h"
#include "twins.h"

namespace pedra::testsets {
namespace {

Guesses commonest_hashes() {
  Guesses guesses{.likely = {{{31, 1'000'000'007}}}};
  for (const Wide modulus : {Wide{1} << 32, {1'000'000'007}, {1'000'000'009}, Wide{1} << 64}) {
    for (const Wide base : {31U, 33U, 131U, 256U}) guesses.unlikely.push_back({{base, modulus}});
  }
  return guesses;
}

// A Thue-Morse word and its complement collide for every odd base: modulo 2^32 from 128 letters,
// modulo 2^64 from 1,024, and sooner for some bases.
void add_thue_morse(Draft& draft) {
  const std::string& letters = draft.bounds.alphabet;
  const std::size_t longest = std::min(draft.bounds.max_pattern, draft.bounds.max_text);
  for (std::size_t length = 8; length <= std::min<std::size_t>(longest, 2048); length *= 2) {
    // Without one more letter, the twin would be the pattern's mirror image or its rotation.
    const std::string start(length + 1 < longest ? 1 : 0, letters.back());
    const std::string end(length < longest ? 1 : 0, letters.back());
    Case item{start, start};
    for (std::size_t i = 0; i < length; ++i) {
      const bool odd = std::popcount(i) % 2 == 1;
      item.pattern += letters[odd ? 1 : 0];
      item.text += letters[odd ? 0 : 1];
    }
    add(draft, {item.pattern + end, item.text + end});
  }
}

}  // namespace

void add_collisions(Draft& draft, bool shares_patterns) {
  if (draft.bounds.alphabet.size() == 1) return;
  add_thue_morse(draft);
  constexpr Work work = 20'000'000;
  std::vector<Trap> traps =
      traps_for(commonest_hashes(), draft.bounds, shares_patterns, work, draft.random);
  // Where few cases are kept, those are the first.
  std::ranges::stable_sort(traps, std::greater(), [](const Trap& any) { return any.twins.size(); });
  for (const Trap& trap : traps) add(draft, {trap.pattern, text_of(trap.twins)});
}

}  // namespace pedra::testsets
