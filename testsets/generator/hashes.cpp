// Cases on which a Rabin-Karp program that trusts its hash finds a match that is not there.
#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstdlib>
#include <utility>

#include "collision.h"
#include "families.h"

namespace pedra::testsets {
namespace {

// Alphabet sizes, and the primes of textbooks, tutorials and standard libraries.
constexpr auto bases = std::to_array<std::uint64_t>(
    {2,  3,  5,   7,   10,  13,  17,  26,  27,  29,  31,  32,     33,
     37, 53, 101, 127, 128, 131, 137, 256, 257, 263, 313, 13'331, 65'599});

// Moduli below a million collide by chance in the long texts.
constexpr auto moduli = std::to_array<std::uint64_t>({
    1'000'003, 10'000'019, 33'554'393, 100'000'007, 998'244'353, 1'000'000'007, 1'000'000'009,
    (1ULL << 31) - 1, 1ULL << 32,
    1'000'000'007ULL * 1'000'000'009ULL,  // two hashes with one base
    (1ULL << 61) - 1,
    0,  // 2^64
});

// Both ways round, since hashes differ in which end gets the highest power.
void add_pair(Draft& draft, std::string pattern, std::string twin) {
  for (int side = 0; side < 2; ++side) {
    const std::size_t room = std::min<std::size_t>(2, draft.bounds.max_text - twin.size());
    add(draft, {pattern, draft.random.word(draft.bounds.alphabet, room) + twin});
    std::ranges::reverse(pattern);
    std::ranges::reverse(twin);
  }
}

void add_differing_by(Draft& draft, std::string_view letters, const Differences& differences,
                      std::size_t length) {
  std::string pattern;
  std::string twin;
  for (std::size_t i = 0; i < length; ++i) {
    const auto gap = static_cast<std::size_t>(std::abs(differences[i]));
    const std::size_t low = draft.random.below(letters.size() - gap);
    pattern += letters[differences[i] > 0 ? low + gap : low];
    twin += letters[differences[i] > 0 ? low : low + gap];
  }
  add_pair(draft, pattern, twin);
}

// A Thue-Morse word and its complement collide for every odd base: modulo 2^32 from 128 letters,
// modulo 2^64 from 1,024, and sooner for some bases.
void add_thue_morse(Draft& draft, std::string_view letters, std::size_t longest) {
  for (std::size_t length = 8; length <= std::min<std::size_t>(longest, 2048); length *= 2) {
    std::string pattern;
    std::string twin;
    for (std::size_t i = 0; i < length; ++i) {
      const bool odd = std::popcount(i) % 2 == 1;
      pattern += letters[odd ? 1 : 0];
      twin += letters[odd ? 0 : 1];
    }
    // Without one more letter, the twin would be the pattern's mirror image or its rotation.
    const std::string end(length < longest ? 1 : 0, letters.back());
    add_pair(draft, pattern + end, twin + end);
  }
}

// Collisions that also get past a check which compares with < or >, or skips every other letter.
void add_half_checked(Draft& draft, std::string_view letters, std::size_t longest) {
  if (longest < longest_collision || letters.size() < 10) return;
  const int reach = static_cast<int>(letters.size()) - 1;
  constexpr std::size_t length = longest_collision - 1;  // odd, so that its mirror skips alike
  for (const std::uint64_t modulus : {1'000'000'007ULL, 1'000'000'009ULL, (1ULL << 31) - 1}) {
    for (const std::uint64_t base : bases) {
      if (auto differences = one_sided_collision(base, modulus, reach)) {
        add_differing_by(draft, letters, *differences, length);
        for (std::int8_t& difference : *differences)
          difference = static_cast<std::int8_t>(-difference);
        add_differing_by(draft, letters, *differences, length);
      }
      if (const auto halves = collision(base * base % modulus, modulus, length / 2, reach)) {
        Differences spread{};
        for (std::size_t i = 0; i < length / 2; ++i) spread[2 * i + 1] = (*halves)[i];
        add_differing_by(draft, letters, spread, length);
      }
    }
  }
}

}  // namespace

void add_collisions(Draft& draft) {
  if (draft.bounds.alphabet.size() == 1) return;
  std::string letters = longest_run(draft.bounds.alphabet).substr(0, 64);
  // Any two letters will do as well: their one difference factors out of the hash.
  if (letters.size() == 1) letters = draft.bounds.alphabet.substr(0, 2);
  const int reach = static_cast<int>(letters.size()) - 1;
  const std::size_t longest = std::min(draft.bounds.max_pattern, draft.bounds.max_text);
  const std::size_t length = std::min(longest, longest_collision);
  const auto letter_bits = static_cast<std::size_t>(std::bit_width(letters.size() - 1));
  add_thue_morse(draft, letters, longest);
  add_half_checked(draft, letters, longest);
  for (const std::uint64_t modulus : moduli) {
    // The search is hopeless unless the words have about twice the bits of the hash, and a long
    // hash takes more rounds than small differences survive.
    const auto bits = static_cast<std::size_t>(std::bit_width(modulus - 1));
    if (2 * bits > length * letter_bits || (bits > 32 && reach < 9)) continue;
    for (const std::uint64_t base : bases) {
      const auto differences = collision(base, modulus, length, reach);
      if (differences) add_differing_by(draft, letters, *differences, length);
    }
  }
}

}  // namespace pedra::testsets
