// Finds the programs among what a build left.
#pragma once

#include "build.h"

namespace pedra::judge {

// As far as can be told without a program to look at.
std::vector<std::string> likely_sources(const Recipe& recipe);

std::vector<Program> programs_in(const Tree& sources, const sandbox::Result& result,
                                 const Recipe& recipe, const Conventions& conventions);

}  // namespace pedra::judge
