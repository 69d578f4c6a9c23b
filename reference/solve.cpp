#include "solve.h"

#include <array>

namespace pedra {

std::span<const Algorithm> algorithms() {
  using enum Algorithm;
  static constexpr std::array kAll = {
      brute_force,          brute_force_rtl, kmp,       horspool,  bad_character, good_suffix,
      boyer_moore_combined, boyer_moore,     shift_and, automatic, rabin_karp,    z};
  return kAll;
}

std::string_view name_of(Algorithm algorithm) {
  constexpr std::array kNames = {"brute-force",
                                 "brute-force-rtl",
                                 "kmp",
                                 "horspool",
                                 "bad-character",
                                 "good-suffix",
                                 "boyer-moore-combined",
                                 "boyer-moore",
                                 "shift-and",
                                 "auto",
                                 "rabin-karp",
                                 "z"};
  return kNames.at(static_cast<std::size_t>(algorithm));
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

}  // namespace pedra
