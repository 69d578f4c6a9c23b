// What a class holds, a level at a time, whether it is a folder or an archive.
#pragma once

#include "collector.h"

namespace pedra::judge {

inline constexpr std::string_view moodles_mark = "_assignsubmission_";

// One name, and all that is below it.
struct ClassEntry {
  std::string name;
  bool is_folder = false;
  EntrySource source;                                 // its paths start with `name`
  std::function<std::vector<ClassEntry>()> children;  // if it is a folder
};

// In name order, without litter, hidden files and what is one of `ignored`. Throws BadInput or
// std::filesystem::filesystem_error.
std::vector<ClassEntry> entries_of_class(const std::string& path,
                                         const std::vector<std::string>& ignored);

}  // namespace pedra::judge
