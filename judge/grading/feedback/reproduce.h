#pragma once

#include "judge/program/run/runner.h"

namespace pedra::judge {

// A line of POSIX shell that, in the built submission, writes the input, runs the strategy and
// shows its answers. It sets whichever limit the run passed, so that it fails outside the sandbox
// too.
std::string reproducing_command(const Runner& runner, const std::string& input, const Run& run);

}  // namespace pedra::judge
