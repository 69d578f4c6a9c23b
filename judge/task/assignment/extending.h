// Assignment files that name other assignment files.
#pragma once

#include "judge/basics/settings/setting.h"

namespace pedra::judge {

// A folder stands for its assignment.yaml, if it has one.
std::string assignment_file_at(const std::string& path);

// The path of the file or the package that a value names, or absent if it names a built-in. Throws
// BadInput.
std::optional<std::string> file_named_by(const Setting& value);

// The keys of a file, over those of the files that it extends, whose paths are added to `bases`.
// What is left of `extends` names a built-in or a package. Throws BadInput, also for a cycle.
Setting with_its_bases(std::string_view bytes, const std::string& path, Reach reach,
                       std::vector<std::string>& bases);

}  // namespace pedra::judge
