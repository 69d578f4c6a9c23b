// Answers a case with a chosen algorithm.
#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "rules.h"

namespace pedra {

enum class Algorithm {
  brute_force,
  brute_force_rtl,
  kmp,
  horspool,
  bad_character,
  good_suffix,
  boyer_moore_combined,
  boyer_moore,
  shift_and,
  automatic,
  rabin_karp,
  z,
};

std::span<const Algorithm> algorithms();
std::string_view name_of(Algorithm algorithm);

// Takes a name, or "1", "2" and "3" for brute-force, kmp and horspool.
std::optional<Algorithm> algorithm_named(std::string_view name);

// Works on any bytes. Under Ties::any the answer is that of Ties::first.
Answer solve(const Rules& rules, std::string_view pattern, std::string_view text,
             Algorithm algorithm = Algorithm::automatic);

}  // namespace pedra
