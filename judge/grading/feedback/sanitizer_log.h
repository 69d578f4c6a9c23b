#pragma once

#include "judge/grading/report.h"
#include "judge/program/intake/submission.h"

namespace pedra::judge {

// The first error in AddressSanitizer's or UBSan's output, or the C++ library's, placed at the
// innermost line that is in `sources`. `root` is where the program saw its files, and `folder`
// where in them it was built.
std::optional<MemoryError> read_sanitizer_log(std::string_view log, const std::string& root,
                                              const std::string& folder, const Tree& sources);

}  // namespace pedra::judge
