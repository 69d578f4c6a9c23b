// Pictures of a case and its match.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "matching.h"

namespace pedra::judge::matching {

// Each letter as it is to be shown, which may take several bytes.
using Glyphs = std::vector<std::string>;

Glyphs glyphs_of_ascii(std::string_view word);

// Lines of at most 74 columns: the positions, the text, and the pattern once for each time that it
// crosses the seam, with an arrow. A long text or many laps are cut to what matters.
std::vector<Text> draw_match(const Glyphs& pattern, const Glyphs& text, Match match,
                             std::size_t base = 1);

// An SVG picture of the text round a circle (open at the top if it is not cyclic), with the pattern
// on a spiral outside it. A long text is cut to its ends and the match's.
std::string draw_ring(const Case& item, std::optional<Match> match, bool cyclic, std::size_t base);

// For a simple search: the case, and the match in it if one is given. Positions are shown counted
// from `base`.
Illustration illustration_of(const Rules& rules, const Case& item, std::optional<Match> match,
                             std::size_t base = 1);

}  // namespace pedra::judge::matching
