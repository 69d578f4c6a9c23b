// Tries a submission's programs on the sample, likeliest first, and takes the first that answers.
#pragma once

#include "choice.h"

namespace pedra::judge {

// Absent if there is nothing to try.
std::optional<Attempt> search_for_program(const Tree& sources, const Exam& exam,
                                          sandbox::Sandbox& sandbox, unsigned jobs);

}  // namespace pedra::judge
