// Different words with the same polynomial hash, for Rabin-Karp programs that trust it.
//
// Two words collide when the differences d of their letters give sum(d[i] * base^i) = 0 modulo the
// modulus. Sorting many d by that residue and subtracting neighbours leaves residues smaller by
// about their number, so a few rounds reach 0.
#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstdlib>
#include <utility>

#include "families.h"

namespace pedra::testsets {
namespace {

// Alphabet sizes, and the primes of textbooks, tutorials and standard libraries.
constexpr std::array<std::uint64_t, 22> bases = {2,   3,   7,   10,  13,     26,    27,  29,
                                                 31,  32,  33,  37,  53,     101,   127, 128,
                                                 131, 256, 257, 313, 13'331, 65'599};

// 0 stands for 2^64. Moduli below a million collide by chance in the long texts.
constexpr std::array<std::uint64_t, 10> moduli = {
    1'000'003,        33'554'393,
    998'244'353,      1'000'000'007,
    1'000'000'009,    (1ULL << 31) - 1,
    1ULL << 32,       1'000'000'007ULL * 1'000'000'009ULL,
    (1ULL << 61) - 1, 0};

// Long enough for 32 bits with two letters, and for 64 bits with ten.
constexpr std::size_t longest_word = 64;
using Differences = std::array<std::int8_t, longest_word>;

struct Candidate {
  std::uint64_t residue = 0;
  Differences differences{};
};

std::uint64_t sum(std::uint64_t a, std::uint64_t b, std::uint64_t modulus) {
  return modulus != 0 && a + b >= modulus ? a + b - modulus : a + b;
}

std::uint64_t product(std::uint64_t a, std::uint64_t b, std::uint64_t modulus) {
  std::uint64_t result = 0;
  for (; b != 0; b /= 2, a = sum(a, a, modulus)) {
    if (b % 2 == 1) result = sum(result, a, modulus);
  }
  return result;
}

// Sparse, so that several rounds pass before two of them add up at one place.
std::vector<Candidate> first_candidates(Random& random, const std::vector<std::uint64_t>& powers,
                                        std::uint64_t modulus, std::size_t count) {
  std::vector<Candidate> candidates(count);
  for (Candidate& candidate : candidates) {
    for (int terms = 0; terms < 4; ++terms) {
      const std::size_t place = random.below(powers.size());
      if (candidate.differences[place] != 0) continue;
      candidate.differences[place] = 1;
      candidate.residue = sum(candidate.residue, powers[place], modulus);
    }
  }
  return candidates;
}

// Keeps differences that are not all 0 and nowhere above `reach`.
std::vector<Candidate> next_round(const std::vector<Candidate>& candidates, int reach) {
  std::vector<std::pair<std::uint64_t, std::size_t>> order;
  order.reserve(candidates.size());
  for (const Candidate& candidate : candidates) order.emplace_back(candidate.residue, order.size());
  std::sort(order.begin(), order.end());  // no two are equal, so every library agrees
  std::vector<Candidate> result;
  result.reserve(candidates.size());
  constexpr std::size_t neighbours = 4;  // further ones gain too little
  for (std::size_t i = 0; i < order.size(); ++i) {
    for (std::size_t j = i + 1; j < std::min(order.size(), i + 1 + neighbours); ++j) {
      const Differences& low = candidates[order[i].second].differences;
      const Differences& high = candidates[order[j].second].differences;
      Candidate next{order[j].first - order[i].first};
      std::uint8_t largest = 0;
      for (std::size_t k = 0; k < longest_word; ++k) {
        next.differences[k] = static_cast<std::int8_t>(high[k] - low[k]);
        largest = std::max(largest, static_cast<std::uint8_t>(std::abs(next.differences[k])));
      }
      if (largest == 0 || largest > reach) continue;
      result.push_back(next);
      break;
    }
  }
  return result;
}

// Does not depend on the seed, so a hash that is broken once is broken for every seed.
std::optional<Differences> collision(std::uint64_t base, std::uint64_t modulus, std::size_t length,
                                     int reach) {
  std::vector<std::uint64_t> powers = {1};
  while (powers.size() < length) powers.push_back(product(powers.back(), base, modulus));
  Random random(0, "collisions");
  constexpr int rounds = 14;  // by then the differences have outgrown any alphabet
  for (std::size_t count = 128; count <= 2048; count *= 4) {
    std::vector<Candidate> candidates = first_candidates(random, powers, modulus, count);
    for (int round = 0; round < rounds; ++round) {
      candidates = next_round(candidates, reach);
      const auto found = std::ranges::find(candidates, std::uint64_t{0}, &Candidate::residue);
      if (found != candidates.end()) return found->differences;
    }
  }
  return std::nullopt;
}

// The longest run of letters with consecutive codes, whose differences are the same whether a
// program hashes codes or ranks. Failing that any two letters, whose difference factors out.
std::string evenly_spaced(const std::string& alphabet) {
  std::string best = alphabet.substr(0, 2);
  std::string run;
  for (const char letter : alphabet) {
    if (!run.empty() && letter != run.back() + 1) run.clear();
    run += letter;
    if (run.size() > best.size()) best = run;
  }
  return best;
}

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

}  // namespace

void add_collisions(Draft& draft) {
  if (draft.bounds.alphabet.size() == 1) return;
  // A difference of two values in this range still fits a Differences entry.
  const std::string letters = evenly_spaced(draft.bounds.alphabet).substr(0, 64);
  const int reach = static_cast<int>(letters.size()) - 1;
  const std::size_t longest = std::min(draft.bounds.max_pattern, draft.bounds.max_text);
  const std::size_t length = std::min(longest, longest_word);
  add_thue_morse(draft, letters, longest);
  for (const std::uint64_t modulus : moduli) {
    // The search is hopeless unless the words have about twice the bits of the hash, and a long
    // hash takes more rounds than small differences survive.
    const std::size_t bits = std::bit_width(modulus - 1);
    if (2 * bits > length * std::bit_width(letters.size() - 1) || (bits > 32 && reach < 9))
      continue;
    for (const std::uint64_t base : bases) {
      const auto differences = collision(base, modulus, length, reach);
      if (differences) add_differing_by(draft, letters, *differences, length);
    }
  }
}

}  // namespace pedra::testsets
