// Builds and tries a submission's programs, likeliest first, for as long as
// another could still be chosen or tie.
#pragma once

#include "tried.h"

namespace pedra::judge {

// If there are several, each has its fit. `mains` are as in Submission.
std::vector<TriedProgram> try_programs(const Tree& sources, const Exam& exam,
                                       sandbox::Sandbox& sandbox, unsigned jobs,
                                       const std::vector<std::string>& mains);

}  // namespace pedra::judge
