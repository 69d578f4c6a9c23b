#pragma once

#include <string>

#include "sandbox/tree.h"

namespace pedra::judge {

// What `pedra init` writes for a built-in.
std::string starter_file(const std::string& builtin);

// What it writes for a task of the instructor's own programs.
sandbox::Tree own_starter_files();

}  // namespace pedra::judge
