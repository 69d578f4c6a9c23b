// Answers a case with a chosen algorithm.
#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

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

// In all of these, `algorithm` does the exact searches. They work on any bytes.

// Under Ties::any the answer is that of Ties::first.
Answer solve(const Rules& rules, std::string_view pattern, std::string_view text,
             Algorithm algorithm = Algorithm::automatic);

// Rising, from 1.
using Positions = std::vector<std::size_t>;

// The answer for one pattern.
struct Found {
  std::size_t count = 0;  // only 0 or 1, unless the rules ask for the count or for all positions
  Positions positions;    // those to print
};

// Sets `results` to one for each pattern, and keeps its memory for the next case. Many exact
// patterns take time linear in the input and the output.
void search(const Rules& rules, const Case& item, std::vector<Found>& results,
            Algorithm algorithm = Algorithm::automatic);

// All of one pattern's, whatever answer the rules ask for.
Positions positions_of(Rules rules, const Case& item, std::size_t pattern = 0,
                       Algorithm algorithm = Algorithm::automatic);

// Whether that is one of them, in time that does not grow with the text.
bool is_position(const Rules& rules, const Case& item, std::size_t pattern, std::size_t position);

}  // namespace pedra
