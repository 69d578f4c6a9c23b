// File names and people's names, as every system spells them.
#pragma once

#include "judge/basics/text/unicode.h"

namespace pedra::judge {

// To composed UTF-8, from UTF-8 in either normal form or else from whichever of CP850, CP437 and
// Windows-1252 gives the likeliest letters: an archive does not say which it used.
std::string decoded_name(std::string_view bytes);

}  // namespace pedra::judge
