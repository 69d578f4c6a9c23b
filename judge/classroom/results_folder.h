#pragma once

#include <optional>
#include <string>

#include "sandbox/descriptor.h"

namespace pedra::judge {

// The folder that `grade` writes, held against a second `grade` and cleared of what a killed one
// left unfinished.
class ResultsFolder {
 public:
  // Throws BadInput if it is in use, or if it has files by our names that are not ours.
  explicit ResultsFolder(std::string path);

  // The folder's own overrides file, if it has one yet.
  static std::optional<std::string> overrides_for(const std::string& path);

  // Makes that file a link to another, so that a regrade without the flag keeps the decisions.
  void remember_overrides(const std::string& file_named) const;

  std::string file(const std::string& name) const { return path_ + "/" + name; }
  std::string cache() const { return file(".pedra/cache"); }

 private:
  std::string path_;
  sandbox::Descriptor lock_;
};

}  // namespace pedra::judge
