// The files that `pedra init` writes.
#pragma once

#include <filesystem>
#include <vector>

#include "sandbox/tree.h"

namespace pedra::judge {

inline constexpr const char* starter_assignment = "assignment.yaml";

std::vector<std::string> platform_names();

// Whether this is the name of a script that holds a secret seed.
bool holds_a_seed(std::string_view path);

// For `folder`, whose secret seed they keep. `source` is where a job gets Pedra from, and may be
// empty.
sandbox::Tree platform_files(const std::string& platform, const std::string& source,
                             const std::filesystem::path& folder);

// Throws BadInput if, with `files` written in `folder`, a platform that is set up there would show
// students a solution or a secret seed.
void refuse_leaks(const sandbox::Tree& files, const std::filesystem::path& folder);

// Where the pedra.sh in that folder gets Pedra, as a word of shell. Empty if it does not say.
std::string source_in(const std::filesystem::path& folder);

}  // namespace pedra::judge
