// Further ways in which a hash can mislead a program that does compare some letters.
#pragma once

#include "test_set.h"
#include "twins.h"

namespace pedra::testsets {

// For programs that check only their first hit, or stop checking after a true match: the twins of
// the short traps, just before and just after the pattern itself.
std::vector<Trap> beside_true_matches(std::span<const Trap> traps);

// For programs that take a pattern for a palindrome by its hash: patterns whose twin is their own
// mirror image.
std::vector<Trap> mirrored_traps(const Guesses& guesses, const Bounds& bounds, Work work,
                                 Random& random);

// For searches by convolution, which take a window for a match if a sum of squared differences is 0
// modulo their prime: windows whose sum is that prime.
std::vector<Trap> sums_of_squares(const Guesses& guesses, const Bounds& bounds);

// For arithmetic that fails only at the ends of its range: words whose hash is the largest, or 0,
// as patterns and on the way to a match. The first `extremes_of_one_hash` are the likeliest.
std::vector<Trap> extreme_traps(const Guesses& guesses, const Bounds& bounds, Work work,
                                Random& random);
inline constexpr std::size_t extremes_of_one_hash = 8;

}  // namespace pedra::testsets
