// Makes a failing input as simple as the budget allows, by running the program again.
#pragma once

#include "lab.h"

namespace pedra::judge {

// `cases` is known to show the symptom, and so is what comes back: first fewer lines, then each
// line's pattern, text and letters.
std::vector<Case> shrink(Lab& lab, std::vector<Case> cases, Symptom symptom);

}  // namespace pedra::judge
