// Reads what compilers and runtimes say when they fail.
#pragma once

#include "judge/program/languages/language.h"

namespace pedra::judge {

// The one line that says most. Empty if none looks like an error.
std::string first_error(std::string_view log);

bool has_compiler_error(std::string_view log);

// For a build or a run that misses a module. Empty for any other.
Text advice_on_imports(std::string_view messages);

// What a common build failure means, and what to do. Empty for any other.
Text advice_on(std::string_view log);

}  // namespace pedra::judge
