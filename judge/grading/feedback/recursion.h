#pragma once

#include "symptom.h"

namespace pedra::judge {

// Absent unless too deep a recursion ended the run. Where no runtime says so, the program is run
// again with less room.
std::optional<Diagnosis> diagnose_recursion(const Runner& runner, const Trial& trial);

}  // namespace pedra::judge
