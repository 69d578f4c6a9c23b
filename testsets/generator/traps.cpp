#include "traps.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace pedra::testsets {
namespace {

// By Euclid's algorithm. Absent unless the base has one, and the products fit.
std::optional<Hash> inverse_of(const Hash& hash) {
  if (hash.modulus > Wide{1} << 64) return std::nullopt;
  Wide rest = hash.base % hash.modulus;
  Wide factor = 1;  // rest is factor times the base
  for (Wide earlier = hash.modulus, its_factor = 0; rest > 1;) {
    const Wide taken = earlier / rest * factor % hash.modulus;
    its_factor = std::exchange(factor, (its_factor + hash.modulus - taken) % hash.modulus);
    earlier = std::exchange(rest, earlier % rest);
  }
  return rest == 1 ? std::optional(Hash{factor, hash.modulus}) : std::nullopt;
}

// The pattern's letter and the text's, by what they add to the sum. It is (p - t)^2, times none,
// the first or both of the two values.
std::map<Wide, std::pair<char, char>> terms_of(const std::string& letters, int first_value,
                                               int factors) {
  std::map<Wide, std::pair<char, char>> terms;
  for (const char in_pattern : letters) {
    for (const char in_text : letters) {
      const int p = in_pattern - letters.front() + first_value;
      const int t = in_text - letters.front() + first_value;
      const int term = (p - t) * (p - t) * (factors > 0 ? p : 1) * (factors > 1 ? t : 1);
      if (term > 0) terms.emplace(static_cast<Wide>(term), std::pair(in_pattern, in_text));
    }
  }
  return terms;
}

// Takes the largest term that fits, again and again.
std::optional<Trap> adding_up_to(Wide sum, const std::map<Wide, std::pair<char, char>>& terms,
                                 std::size_t longest) {
  if (terms.empty() || sum > terms.rbegin()->first * longest) return std::nullopt;
  Trap trap{"", {{.aim = Aim::squares}}};
  while (sum >= terms.begin()->first) {
    const auto& [term, letters] = *std::prev(terms.upper_bound(sum));
    trap.pattern += letters.first;
    trap.twins[0].text += letters.second;
    sum -= term;
  }
  if (sum > 0 || trap.pattern.size() > longest) return std::nullopt;
  trap.twins[0].control = trap.pattern.front() + trap.twins[0].text.substr(1);
  return trap;
}

// A rolling hash may hold a letter more or less than its window. The word comes twice, since only
// an odd sum may need rounding.
void add_passing(const Hashes& hashes, const std::string& word, const std::string& letters,
                 Random& random, std::vector<Trap>& all) {
  std::string control = word;
  control[word.size() / 2] = letters.front();
  const auto add = [&](const std::string& pattern, const auto& text_with) {
    all.push_back({pattern, {{hashes, text_with(word), text_with(control), Aim::extreme}}});
  };
  add(word, [&](const std::string& part) { return letters.front() + part; });
  for (const std::size_t length : {word.size() - 1, word.size(), word.size() + 1}) {
    const std::string pattern = random.word(letters, length);
    add(pattern,
        [&](const std::string& part) { return part + letters[0] + part + letters[1] + pattern; });
  }
}

}  // namespace

std::vector<Trap> beside_true_matches(std::span<const Trap> traps) {
  constexpr std::size_t short_trap = 64;
  std::vector<Trap> all;
  for (const auto& [pattern, twins] : traps) {
    if (pattern.size() > short_trap) continue;
    const auto& [hashes, text, control, aim] = twins.front();
    all.push_back({pattern, {{hashes, text + pattern, control + pattern}}});
    all.push_back({pattern, {{hashes, pattern + text, pattern + control}}});
  }
  return all;
}

// If u and v collide read in either direction, so do u followed by v backwards, and its mirror
// image.
std::vector<Trap> mirrored_traps(const Guesses& guesses, const Bounds& bounds, Work work,
                                 Random& random) {
  const auto backwards = [](const std::string& word) {
    return std::string(word.rbegin(), word.rend());
  };
  Guesses both_ways;
  for (const Hashes& hashes : guesses.likely) {
    if (const auto inverse = hashes.size() == 1 ? inverse_of(hashes[0]) : std::nullopt)
      both_ways.unlikely.push_back({hashes[0], *inverse});
  }
  std::vector<Trap> all;
  for (const auto& [pattern, twins] : traps_for(both_ways, bounds, false, work, random)) {
    const std::string other = twins[0].text.substr(twins[0].text.size() - pattern.size());
    const std::string word = pattern + backwards(other);
    // The last letter keeps a ring from matching forwards.
    const std::string text = backwards(word) + bounds.alphabet.back();
    all.push_back({word, {{{twins[0].hashes[0]}, text, word}}});
  }
  return all;
}

std::vector<Trap> sums_of_squares(const Guesses& guesses, const Bounds& bounds) {
  std::set<Wide> moduli;
  for (const Hashes& hashes : guesses.likely) moduli.insert(hashes.front().modulus);
  const std::string letters = longest_run(bounds.alphabet);
  const std::size_t longest = std::min(bounds.max_pattern, bounds.max_text);
  std::vector<Trap> all;
  for (const int first_value : {1, int{letters.front()}}) {
    for (int factors = 0; factors <= 2; ++factors) {
      const auto terms = terms_of(letters, first_value, factors);
      for (const Wide modulus : moduli) {
        // With both factors, every term is even.
        if (auto trap = adding_up_to(factors == 2 ? 2 * modulus : modulus, terms, longest))
          all.push_back(std::move(*trap));
      }
    }
  }
  return all;
}

// A word whose hash is 0 differs from one of zeros by a collision. With its first letter one lower,
// it has the largest hash.
std::vector<Trap> extreme_traps(const Guesses& guesses, const Bounds& bounds, Work work,
                                Random& random) {
  const std::string run = longest_run(bounds.alphabet);
  const std::vector<std::pair<std::string, int>> numberings = {
      {run, static_cast<unsigned char>(run.front())}, {bounds.alphabet, 1}, {bounds.alphabet, 0}};
  const std::size_t longest = std::min(bounds.max_pattern, bounds.max_text);
  std::vector<Trap> all;
  for (const Hashes& hashes : guesses.likely) {
    for (const auto& [letters, first_value] : numberings) {
      if (hashes.size() > 1 || letters.size() < 3) continue;
      const int last_value = first_value + static_cast<int>(letters.size()) - 1;
      const auto values = collision(hashes, {first_value + 1, last_value, longest}, work);
      if (!values) continue;
      std::string zero;
      for (const int value : *values)
        zero += letters[static_cast<std::size_t>(value - first_value)];
      for (const std::string& word : {letters[letters.find(zero[0]) - 1] + zero.substr(1), zero}) {
        add_passing(hashes, {word.rbegin(), word.rend()}, letters, random, all);
        add_passing(hashes, word, letters, random, all);
      }
    }
  }
  return all;
}

}  // namespace pedra::testsets
