#pragma once

#include "judge/program/run/runner.h"

namespace pedra::judge {

// A test that `pedra gen` writes under the public seed.
struct GeneratedTest {
  std::string assignment;  // as a student would give it to --assignment
  std::string folder;      // "group/01"
};

// Whether a few lines of shell can write it out.
bool has_a_short_command(std::string_view input);

// A line of POSIX shell that, in the built submission, writes the input, runs the strategy and
// shows its answers. It sets whichever limit the run passed, so that it fails outside the sandbox
// too.
std::string reproducing_command(const Runner& runner, const std::string& input, const Run& run,
                                const std::optional<GeneratedTest>& generated);

}  // namespace pedra::judge
