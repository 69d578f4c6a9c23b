// The calls of a C or C++ program, read from its machine code, where every macro is expanded.
#pragma once

#include "calls.h"

namespace pedra::judge {

// As calls_in().
std::optional<std::vector<LibraryCall>> native_calls(const Prepared& prepared,
                                                     const std::vector<std::string>& names,
                                                     const Assignment& assignment,
                                                     sandbox::Sandbox& sandbox);

}  // namespace pedra::judge
