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

// With links resolved. Empty if it does not exist.
std::string real_path(const std::string& path);

// Whether `path` is `folder`, or is below it.
inline bool is_within(const std::string& path, const std::string& folder) {
  return (path + "/").starts_with(folder.ends_with('/') ? folder : folder + "/");
}

}  // namespace pedra::sandbox
