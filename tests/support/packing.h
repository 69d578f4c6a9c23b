// Makes archives, sound and otherwise.
#pragma once

#include <sys/stat.h>

#include <string>
#include <vector>

namespace pedra::testing {

struct Packed {
  std::string path;     // written byte for byte
  std::string content;  // or a link's target
  unsigned type = S_IFREG;
};

// `extension` is ".zip", ".tar.gz", ".7z" or ".rar".
std::string pack(const std::string& extension, const std::vector<Packed>& entries);

}  // namespace pedra::testing
