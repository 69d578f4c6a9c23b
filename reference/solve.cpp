#include "solve.h"

#include <array>

#include "algorithms/search.h"
#include "fast/search.h"
#include "ring/passes.h"

namespace pedra {

std::span<const Algorithm> algorithms() {
  using enum Algorithm;
  static constexpr std::array kAll = {
      brute_force, brute_force_rtl,      kmp,         horspool,  bad_character,
      good_suffix, boyer_moore_combined, boyer_moore, shift_and, automatic};
  return kAll;
}

std::string_view name_of(Algorithm algorithm) {
  switch (algorithm) {
    case Algorithm::brute_force:
      return "brute-force";
    case Algorithm::brute_force_rtl:
      return "brute-force-rtl";
    case Algorithm::kmp:
      return "kmp";
    case Algorithm::horspool:
      return "horspool";
    case Algorithm::bad_character:
      return "bad-character";
    case Algorithm::good_suffix:
      return "good-suffix";
    case Algorithm::boyer_moore_combined:
      return "boyer-moore-combined";
    case Algorithm::boyer_moore:
      return "boyer-moore";
    case Algorithm::shift_and:
      return "shift-and";
    case Algorithm::automatic:
      break;
  }
  return "auto";
}

std::optional<Algorithm> algorithm_named(std::string_view name) {
  if (name == "1") return Algorithm::brute_force;
  if (name == "2") return Algorithm::kmp;
  if (name == "3") return Algorithm::horspool;
  for (const Algorithm algorithm : algorithms()) {
    if (name == name_of(algorithm)) return algorithm;
  }
  return std::nullopt;
}

Answer solve(const Rules& rules, std::string_view pattern, std::string_view text,
             Algorithm algorithm) {
  if (algorithm == Algorithm::automatic) return fast::search(rules, pattern, text).answer;
  const auto search = [algorithm](const Pass& pass, const textbook::Found& found) {
    textbook::Unobserved observer;
    textbook::search(algorithm, pass.pattern, pass.text, found, observer);
  };
  return ring::solve_by_passes(rules, pattern, text, search);
}

}  // namespace pedra
