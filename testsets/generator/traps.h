// Further ways in which equal hashes can mislead a program that does compare some letters.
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

}  // namespace pedra::testsets
