// How loose files are built in each language.
#pragma once

#include "recipe.h"

namespace pedra::judge {

inline constexpr std::string_view default_cpp = " -std=gnu++20";

// A word of a command run in `folder`. It is never read as an option or a response file.
std::string file_argument(const std::string& folder, const std::string& path);

// Each fills in a recipe that has its language, label, folder and sources.
void compile_c(Recipe& recipe, const std::string& executable, const std::string& build_file,
               const Tree& sources);
void compile_other_language(Recipe& recipe, const std::string& executable, const Tree& sources);

}  // namespace pedra::judge
