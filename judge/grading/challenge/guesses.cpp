#include "guesses.h"

#include <algorithm>

#include "constants.h"
#include "judge/basics/text/ascii.h"
#include "judge/program/languages/source_files.h"

namespace pedra::judge {
namespace {

using testsets::Hash;
using testsets::Hashes;
using testsets::Wide;
using Numbers = std::vector<Wide>;

// What an integer type keeps. A collision modulo 2^64 is one modulo 2^32 too, but a longer one.
constexpr Wide word_of_32_bits = Wide{1} << 32;
constexpr Wide word_of_64_bits = Wide{1} << 64;

std::vector<Token> tokens_of_program(const Tree& sources, std::vector<std::string> paths) {
  constexpr std::size_t most_bytes = 128 << 10;
  std::erase_if(paths, [&](const std::string& path) { return !sources.contains(path); });
  for (const std::string& path : paths_where(sources, paths.empty() ? is_source : is_header)) {
    if (std::ranges::count(paths, path) == 0) paths.push_back(path);
  }
  // A large file is a table or a library, and must not use up the room.
  std::ranges::stable_sort(paths, {},
                           [&](const auto& path) { return sources.at(path).content.size(); });
  std::vector<Token> tokens;
  std::size_t room = most_bytes;
  for (const std::string& path : paths) {
    const std::string_view code = std::string_view(sources.at(path).content).substr(0, room);
    std::ranges::copy(tokens_of(code, language_of(path)), std::back_inserter(tokens));
    room -= code.size();
  }
  return tokens;
}

bool looks_prime(Wide number) {
  constexpr unsigned largest_tried = 300;
  for (unsigned factor = 2; factor <= largest_tried && factor < number; ++factor) {
    if (number % factor == 0) return false;
  }
  return true;
}

// How well a constant fits a part in a hash.
enum class Fit { used_so, looks_so, possible, barely, none };

Fit fit_as_base(const Constant& constant) {
  const Wide value = constant.value;
  // Ten reads a number, and round numbers turn one unit of time into another.
  const bool is_usual = value <= 10 || value % 100 == 0;
  const bool is_prime = !is_usual && !constant.is_a_size && looks_prime(value);
  if (value < 2 || value >= word_of_64_bits || (constant.divides && !constant.multiplies))
    return Fit::none;
  if (constant.multiplies && !constant.divides && !is_usual) return Fit::used_so;
  if (is_prime && !constant.divides && value < 100'000'000) return Fit::looks_so;
  return constant.multiplies || is_prime ? Fit::possible : Fit::barely;
}

Fit fit_as_modulus(const Constant& constant) {
  const Wide value = constant.value;
  if (value < 11 || value >> 127 != 0 || word_of_64_bits % value == 0) return Fit::none;
  if (constant.divides) return value > 64 && value % 1000 != 0 ? Fit::used_so : Fit::possible;
  if (constant.multiplies || constant.is_a_size || !looks_prime(value))
    return value > 100'000'000 ? Fit::barely : Fit::none;
  return value > 1'000'000 ? Fit::looks_so : Fit::possible;
}

// The best few that fit at least so well, and among equals the first in the source, but for sizes.
Numbers best_of(std::vector<Constant> constants, Fit (*fit)(const Constant&), Fit worst,
                std::size_t most) {
  std::stable_partition(constants.begin(), constants.end(),
                        [](const Constant& any) { return !any.is_a_size || any.multiplies; });
  Numbers best;
  for (const Fit wanted : {Fit::used_so, Fit::looks_so, Fit::possible, Fit::barely}) {
    for (const Constant& constant : constants) {
      if (wanted <= worst && best.size() < most && fit(constant) == wanted)
        best.push_back(constant.value);
    }
  }
  return best;
}

bool speaks_of_hashing(const Token& token) {
  const std::string word = token.kind == Token::Kind::word ? lower(token.text) : "";
  const bool is_a_container = word.ends_with("map") || word.ends_with("set");
  return (contains(word, "hash") && !is_a_container) || contains(word, "karp") ||
         is_one_of(word, {"wrapping_mul", "imul"});
}

// As in `h = h * base` or `power *= base`, where the base is a parameter.
bool multiplies_a_variable_again(std::span<const Token> tokens) {
  for (std::size_t i = 0; i + 5 < tokens.size(); ++i) {
    const auto text = [&](std::size_t after) { return tokens[i + after].text; };
    const auto is_name = [&](std::size_t after) {
      return tokens[i + after].kind == Token::Kind::word;
    };
    if (text(1) == "*" && text(2) == "=" && is_name(3)) return true;
    if (text(1) == "=" && text(2) == text(0) && text(3) == "*" && is_name(4)) return true;
    if (text(0) == "1" && text(1) == "]" && text(2) == "*" && is_name(3)) return true;
  }
  return false;
}

// Two or three hashes at once: in the order of the source, and then any two.
std::vector<Hashes> combinations_of(const Numbers& bases, Numbers moduli) {
  std::vector<Hashes> all(1);
  const std::size_t count = std::max(bases.size(), moduli.size());
  moduli.push_back(word_of_64_bits);
  const std::size_t last_modulus = std::max<std::size_t>(moduli.size(), 2) - 2;
  for (std::size_t i = 0; i < count; ++i)
    all[0].push_back({bases[std::min(i, bases.size() - 1)], moduli[std::min(i, last_modulus)]});
  Hashes singles;
  for (const Wide modulus : moduli) {
    for (const Wide base : bases) {
      for (const Hash& earlier : singles) all.push_back({earlier, {base, modulus}});
      singles.push_back({base, modulus});
    }
  }
  return all;
}

// Where two or three large bases look like their moduli, only the order tells which goes with
// which: they stand in pairs, or in two lists.
std::vector<Hashes> pairings_of(const std::vector<Constant>& constants) {
  Numbers primes;
  for (const Constant& constant : constants) {
    if (fit_as_base(constant) <= Fit::looks_so || fit_as_modulus(constant) <= Fit::looks_so)
      primes.push_back(constant.value);
  }
  if (primes.size() != 4 && primes.size() != 6) return {};
  const std::size_t count = primes.size() / 2;
  std::vector<Hashes> all(4);
  for (std::size_t i = 0; i < count; ++i) {
    all[0].push_back({primes[2 * i], primes[2 * i + 1]});
    all[1].push_back({primes[2 * i + 1], primes[2 * i]});
    all[2].push_back({primes[i], primes[count + i]});
    all[3].push_back({primes[count + i], primes[i]});
  }
  return all;
}

}  // namespace

testsets::Guesses guess_hashes(const Tree& sources, std::vector<std::string> paths,
                               std::size_t letters) {
  const std::vector<Token> tokens = tokens_of_program(sources, std::move(paths));
  const std::vector<Constant> constants = constants_in(tokens);
  constexpr std::size_t most_at_once = 3;
  const Numbers bases = best_of(constants, fit_as_base, Fit::looks_so, most_at_once);
  const Numbers moduli = best_of(constants, fit_as_modulus, Fit::looks_so, most_at_once);
  const bool has_odd_factor = std::ranges::any_of(constants, [](const Constant& constant) {
    return fit_as_base(constant) == Fit::used_so && constant.value % 2 == 1;
  });
  if (moduli.empty() && !has_odd_factor && std::ranges::none_of(tokens, speaks_of_hashing) &&
      (bases.empty() || !multiplies_a_variable_again(tokens)))
    return {};

  testsets::Guesses guesses;
  const auto add = [&](std::vector<Hashes>& list, const Hashes& hashes) {
    const auto is_void = [](const Hash& hash) { return hash.base % hash.modulus == 0; };
    if (std::ranges::count(guesses.likely, hashes) + std::ranges::count(list, hashes) == 0 &&
        std::ranges::none_of(hashes, is_void))
      list.push_back(hashes);
  };
  const auto add_each = [&](std::vector<Hashes>& list, const Numbers& some_bases,
                            const Numbers& some_moduli) {
    for (const Wide base : some_bases) {
      for (const Wide modulus : some_moduli) add(list, {{base, modulus}});
    }
  };
  Numbers all_bases = best_of(constants, fit_as_base, Fit::barely, 8);
  all_bases.insert(all_bases.end(), {letters, letters + 1, 256});
  Numbers all_moduli = best_of(constants, fit_as_modulus, Fit::barely, 4);
  const Numbers words = {word_of_32_bits, word_of_64_bits};
  std::erase_if(all_bases, [&](Wide base) { return moduli == Numbers{base}; });
  const Numbers main_bases = bases.empty() ? Numbers{all_bases.front()} : bases;
  const std::vector<Hashes> combinations = combinations_of(main_bases, moduli);
  add(guesses.likely, combinations.front());
  add_each(guesses.likely, main_bases, moduli);
  add_each(moduli.empty() ? guesses.likely : guesses.unlikely, main_bases, words);

  if (moduli.empty() && !all_moduli.empty()) add_each(guesses.likely, main_bases, {all_moduli[0]});
  for (const Hashes& hashes : pairings_of(constants)) add(guesses.unlikely, hashes);
  add_each(guesses.unlikely, all_bases, all_moduli);
  for (const Hashes& hashes : combinations) add(guesses.unlikely, hashes);
  add_each(guesses.unlikely, all_bases, {word_of_64_bits});
  return guesses;
}

}  // namespace pedra::judge
