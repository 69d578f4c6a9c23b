// Chooses the program that the student meant: by what runs showed, and by names only among equals.
#pragma once

#include "tried.h"

namespace pedra::judge {

struct Chosen {
  TriedProgram program;     // with the others that may have been meant in its build's report
  std::vector<Text> notes;  // on why those were not
};

// There is at least one.
Chosen choose_among(const std::vector<TriedProgram>& tried, const Tree& sources,
                    const Conventions& conventions);

}  // namespace pedra::judge
