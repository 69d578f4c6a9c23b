// The known program for these tasks: known/search/.
#pragma once

#include "../known.h"
#include "search_set.h"

namespace pedra::testsets::search {

// Its input is counted cases, each a line with the number of patterns, the errors allowed and the
// wildcard if there is one; the text; and a pattern to a line. It answers as the stones do, with a
// line for each pattern, or one for all of them if they are merged.
//
// A fault that cannot show is left out. With `for_speed`, the variants are those to try on the
// group `speed`; without it, those for all the other groups.
KnownSource known_source(const Setup& setup, bool for_speed);

}  // namespace pedra::testsets::search
