// Builds C and C++ again with AddressSanitizer and UBSan, and finds the first error.
#pragma once

#include "judge/grading/report.h"
#include "judge/program/choose/prepare.h"

namespace pedra::judge {

bool can_sanitize(const Prepared& prepared);

struct Sanitized {
  std::optional<Program> program;
  Text why_not;
};

// Goes through the student's own build, whichever compiler it names.
Sanitized build_sanitized(const Prepared& prepared, const Assignment& assignment,
                          sandbox::Sandbox& sandbox);

// Tries the inputs that crashed, then the tests. Leaks are not errors.
std::optional<MemoryError> find_memory_error(Runner runner, const Tree& sources,
                                             const std::vector<Counterexample>& counterexamples,
                                             const std::vector<const Test*>& tests);

}  // namespace pedra::judge
