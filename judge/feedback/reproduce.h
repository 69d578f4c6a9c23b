#pragma once

#include "judge/run/runner.h"

namespace pedra::judge {

// A line of POSIX shell that, in the built submission, writes the input, runs the strategy and
// shows its answers.
std::string reproducing_command(const Runner& runner, std::span<const Case> cases);

}  // namespace pedra::judge
