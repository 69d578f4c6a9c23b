// Finds how two words must differ in order to have the same polynomial hash.
#pragma once

#include <compare>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lattice.h"

namespace pedra::testsets {

// Of a word w: the sum of w[i] * base^i, modulo `modulus`, which is below 2^127.
struct Hash {
  Wide base;
  Wide modulus;

  friend bool operator==(const Hash&, const Hash&) = default;
};

// Those that a program compares all at once.
using Hashes = std::vector<Hash>;

// Of two words, letter by letter.
using Differences = std::vector<int>;

struct Allowed {
  int low;  // -high, or from 0 to below it
  int high;
  std::size_t longest;
  std::size_t stride = 0;  // if not 0, the words agree at every multiple of it
};

// About the fewest letters that a collision needs. The work of finding one grows steeply with it.
std::size_t difficulty(const Hashes& hashes, const Allowed& allowed);

// Differences, the last of which is not 0, that leave each of the hashes unchanged.
std::optional<Differences> collision(const Hashes& hashes, const Allowed& allowed, Work& work);

// The longest run of letters with consecutive codes. Their differences are the same whether a
// program hashes codes or ranks.
std::string longest_run(std::string_view alphabet);

}  // namespace pedra::testsets
