// Which hashes a program may compute, by the signs in its source.
#pragma once

#include "judge/program/languages/language.h"
#include "judge/task/traps.h"

namespace pedra::judge {

// From these files and every header, or from all the sources if none is named. None if there is no
// sign of a hash. A base that the program computes is taken to be near `letters`, the alphabet's
// size.
testsets::Guesses guess_hashes(const Tree& sources, std::vector<std::string> paths,
                               std::size_t letters);

}  // namespace pedra::judge
