// File names and people's names, in composed UTF-8.
#pragma once

#include "judge/basics/text/unicode.h"

namespace pedra::judge {

std::string decoded_name(std::string_view bytes);

// Of a file that came in an archive, which does not name its code page. One that is not UTF-8 is
// in CP850, as Windows writes it in Brazil and western Europe.
std::string decoded_file_name(std::string bytes);

}  // namespace pedra::judge
