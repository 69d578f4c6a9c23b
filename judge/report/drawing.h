// A match laid over its text, in plain columns.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "judge/text/text.h"
#include "reference/rules.h"

namespace pedra::judge {

// Each letter as it is to be shown, which may take several bytes.
using Glyphs = std::vector<std::string>;

Glyphs glyphs_of_ascii(std::string_view word);

// Lines of at most 74 columns: the positions, the text, and the pattern once for each time that it
// crosses the seam, with an arrow. A long text or many laps are cut to what matters.
std::vector<std::string> draw_match(const Glyphs& pattern, const Glyphs& text, Match match,
                                    bool cyclic, Language language);

}  // namespace pedra::judge
