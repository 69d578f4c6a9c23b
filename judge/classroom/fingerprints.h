// Hashes of short runs of tokens, which survive renaming, layout, comments and moving code about.
#pragma once

#include <cstdint>

#include "judge/program/intake/submission.h"

namespace pedra::judge {

struct Stretch {
  std::uint64_t hash;
  const Tree::value_type* file;
  std::size_t first_line;
  std::size_t last_line;
  bool is_used;  // see unused_code.h
};

// What to compare: the files that a program was made from, with all that they include, or every
// source if those are not known.
Tree compared_part(const Tree& files, const std::vector<std::string>& made_from = {});

// One for each token that starts a run, in order. They point into `files`.
std::vector<Stretch> stretches_of(const Tree& files);

// A sorted sample of their hashes, chosen by winnowing, so that two programs that share a long
// passage are sure to share some.
using Prints = std::vector<std::uint64_t>;

struct Fingerprints {
  Prints all;
  Prints used;  // without those of functions that the program never reaches
};

// What the `starter` files have is left out.
Fingerprints fingerprints_of(const Tree& files, const Tree& starter = {});

}  // namespace pedra::judge
