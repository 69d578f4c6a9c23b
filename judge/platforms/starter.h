// The files that `pedra init` writes.
#pragma once

#include "judge/assignment/assignment.h"
#include "sandbox/tree.h"

namespace pedra::judge {

inline constexpr const char* starter_assignment = "assignment.yaml";

std::vector<std::string> platform_names();

// A short, commented assignment file with a built-in's rules.
std::string assignment_file(const Assignment& builtin);

// `source` is where a job gets Pedra from, and may be empty.
sandbox::Tree platform_files(const std::string& platform, const std::string& source);

}  // namespace pedra::judge
