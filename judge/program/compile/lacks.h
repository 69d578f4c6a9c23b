// Tells a failure that this machine caused from one of the student's. Each function says what the
// machine lacks, with the remedy, or nothing. It quotes only what is in `sources`, since a run's
// messages could hold a hidden test.
#pragma once

#include "judge/program/intake/submission.h"
#include "sandbox/sandbox.h"

namespace pedra::judge {

Text lack_in_build(std::string_view log, const Tree& sources, const sandbox::Settings& settings);

Text lack_in_run(std::string_view errors, int exit_status, const Tree& sources,
                 const sandbox::Settings& settings);

// For a program that never answers: a missing locale that it is seen to insist on.
Text locale_insisted_on(const Tree& sources);

}  // namespace pedra::judge
