// Programs known to be right and known to be wrong, to prove a test set with.
#pragma once

#include <string>
#include <vector>

#include "generator/test_set.h"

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

// The sources for a simple search, which read the default layout and count where `all` is asked.
// A fault that cannot show under them is left out.
std::vector<KnownSource> known_sources(const Setup& setup);

// The source for every search but one on a ring. Its input is counted cases, each a line with the
// number of patterns, the errors allowed and the wildcard if there is one; the text; and a pattern
// to a line. It answers as the stones do, with a line for each pattern, or one for all of them if
// they are merged.
//
// A fault that cannot show is left out. With `for_speed`, the variants are those to try on the
// group `speed`; without it, those for all the other groups.
KnownSource known_search(const Setup& setup, bool for_speed);

// C macros with their values, then `enum variant` and `variant_names`.
std::string setup_header(const std::vector<std::pair<std::string, std::string>>& macros,
                         const std::vector<std::string_view>& variants);

}  // namespace pedra::testsets
