// Programs known to be right and known to be wrong, to prove a test set with.
#pragma once

#include <string>
#include <vector>

#include "reference/rules.h"

namespace pedra::testsets {

// One behaviour of a known source, chosen by giving `name` as the strategy.
struct KnownVariant {
  std::string name;  // unique over all sources, at most 28 characters
  bool right = false;
};

struct KnownFile {
  std::string name;
  std::string content;
};

// C files with one main, built by `cc -O0 *.c`. Run as `./a.out entrada.txt VARIANT`, the
// program writes entrada.out.
struct KnownSource {
  std::string name;
  std::vector<KnownFile> files;
  std::vector<KnownVariant> variants;
};

// The sources set up for these rules and bounds. A fault that cannot show under them is left out.
std::vector<KnownSource> known_sources(const Rules& rules, const Bounds& bounds);

}  // namespace pedra::testsets
