#pragma once

#include "judge/program/run/runner.h"

namespace pedra::judge {

// A case of up to `most_letters` on which, alone, the program takes more than its ample time. It is
// among the smallest that do.
std::optional<std::size_t> find_stuck_case(const Runner& runner, const Test& test,
                                           std::size_t most_letters);

}  // namespace pedra::judge
