// Cases that mislead a program that trusts a hash. They are for the hashes that a challenge cannot
// read from a program: those of a table, of a library, of a base drawn at random, or of an
// executable that came with no source.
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

// The first window ends after the pattern's first piece. Each piece ends in letters that come again
// near the pattern's end, at just the distance that shifts the window to the end of the next piece.
void add_small_shifts(Draft& draft) {
  constexpr std::size_t hashed = 4;
  const auto& [alphabet, max_pattern, max_text] = draft.bounds;
  const std::size_t m = std::min({max_pattern, max_text / 2, 64UL});
  if (m < 4 * hashed) return;
  Random random(0, "small shifts");
  for (std::size_t left = affordable(draft, m, 2 * m, 90 * m * m); left > 0; --left) {
    const std::string end = random.word(alphabet, m);
    std::string pattern;
    std::size_t shift = hashed;
    for (std::size_t piece = hashed; pattern.size() + piece + shift <= m; piece = shift++)
      pattern += end.substr(m - shift - piece, piece);
    pattern += end.substr(m - (shift - 1));
    add(draft, {pattern, random.word(alphabet, pattern.size() - hashed) + pattern});
  }
}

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
