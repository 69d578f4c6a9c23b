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

  // One of the two files that the instructor edits, "overrides.yaml" or "marks.csv", if they have
  // written in it or it is a link.
  static std::optional<std::string> edited(const std::string& path, const std::string& name);

  // Writes it afresh, unless it is edited.
  void offer(const std::string& name, std::string_view blank) const;

  // Likewise makes it a link to another file, so that a regrade without the flag uses that one.
  void remember(const std::string& name, const std::string& file_named) const;

  std::string file(const std::string& name) const { return path_ + "/" + name; }
  std::string cache() const { return file(".pedra/cache"); }

 private:
  std::string path_;
  sandbox::Descriptor lock_;
};

}  // namespace pedra::judge
