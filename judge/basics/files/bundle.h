// An instructor's folder or archive, read whole into memory.
#pragma once

#include <memory>
#include <vector>

#include "sandbox/tree.h"

namespace pedra::judge {

struct Bundle {
  std::string path;
  bool is_archive = false;
  sandbox::Tree files;  // regular ones only

  // For messages. Unless this is an archive, it is also the file's path on disk.
  std::string place_of(const std::string& name) const {
    return name.empty() ? path : path + "/" + name;
  }
  bool has(const std::string& name) const { return files.contains(name); }
  const std::string& content_of(const std::string& name) const { return files.at(name).content; }

  // The files at any depth, and the names directly in it. The top is "".
  std::vector<std::string> files_below(const std::string& folder) const;
  std::vector<std::string> names_in(const std::string& folder) const;
};

// Whether it is a folder, or is called as an archive is.
bool is_bundle(const std::string& path);

// Leaves out litter and hidden folders, and the one folder that wraps an archive's contents. Throws
// BadInput, before reading any content if the sizes or the number of files pass a limit.
Bundle read_bundle(const std::string& path);

// Each link becomes a copy of what it leads to, and folders go. Throws BadInput if one leads out of
// the tree, since whatever it finds could then be shown to students.
sandbox::Tree with_links_followed(sandbox::Tree tree, const std::string& path);

}  // namespace pedra::judge
