// Reads what compilers and runtimes say when they fail.
#pragma once

#include "judge/basics/text/text.h"

namespace pedra::judge {

// Its group is the header.
inline constexpr const char* windows_headers =
    "fatal error: "
    "'?((conio|[Ww]in[a-zA-Z0-9]*|dos|io|direct|process|tchar|psapi|crtdbg|stdafx|graphics)[.]h)";

// The one line that says most. Empty if none looks like an error.
std::string first_error(std::string_view log);

bool has_compiler_error(std::string_view log);

// What a common build failure means, and what to do. Empty for any other.
Text advice_on(std::string_view log);

}  // namespace pedra::judge
