// Finds different words with the same polynomial hash.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace pedra::testsets {

// Long enough for 32 bits with two letters, and for 64 bits with ten.
inline constexpr std::size_t longest_collision = 64;

// Of two words, letter by letter.
using Differences = std::array<std::int8_t, longest_collision>;

// Differences d of up to `reach` (at most 63) in the first `length` places, not all 0, for which
// the sum of d[i] * base^i is 0 modulo `modulus`: at most 2^63, or 0 for 2^64. The search takes no
// seed, so a hash that is broken once is broken in every test set.
std::optional<Differences> collision(std::uint64_t base, std::uint64_t modulus, std::size_t length,
                                     int reach);

// Likewise, but none is negative. It finds few for a modulus past 32 bits or a very large base.
std::optional<Differences> one_sided_collision(std::uint64_t base, std::uint64_t modulus,
                                               int reach);

// The longest run of letters with consecutive codes. Their differences are the same whether a
// program hashes codes or ranks.
std::string longest_run(std::string_view alphabet);

}  // namespace pedra::testsets
