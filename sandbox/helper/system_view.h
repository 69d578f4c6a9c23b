// What a program may see of the machine, under either tier.
#pragma once

#include <array>
#include <string>
#include <vector>

namespace pedra::sandbox {

// The compilers, the runtimes and the few settings they need. Only paths that exist.
std::vector<std::string> system_paths();

// Hidden although it is below /usr: containers keep their application, and so its secrets, here.
inline constexpr const char* hidden_folder = "/usr/src";

inline constexpr std::array devices = {"/dev/null", "/dev/zero", "/dev/urandom", "/dev/random"};

// The names in a folder, without "." and "..". Empty if it cannot be read.
std::vector<std::string> names_in(const std::string& folder);

}  // namespace pedra::sandbox
