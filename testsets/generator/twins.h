// Patterns and their twins: other words of the alphabet that have the same hash.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "collision.h"
#include "random.h"
#include "reference/rules.h"

namespace pedra::testsets {

// The hashes that a program may have, the likeliest first.
struct Guesses {
  std::vector<Hashes> likely;  // each also gets twins that pass a careless comparison
  std::vector<Hashes> unlikely;
};

// What a twin is built to have: the pattern's hash, squared differences from it that add up to the
// modulus, or a part whose hash is 0 or the largest.
enum class Aim { collision, squares, extreme };

struct Twin {
  Hashes hashes;
  std::string text;     // the twin, perhaps after one more letter
  std::string control;  // the same with one difference fewer, and so with another hash
  Aim aim = Aim::collision;
};

struct Trap {
  std::string pattern;
  std::vector<Twin> twins;  // they fit in one text
};

std::string text_of(std::span<const Twin> twins);

// As many as `work` pays for. Each has one twin, or with `shares_patterns` as many as it can.
std::vector<Trap> traps_for(const Guesses& guesses, const Bounds& bounds, bool shares_patterns,
                            Work work, Random& random);

}  // namespace pedra::testsets
