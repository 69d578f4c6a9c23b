#include "system_view.h"

#include <dirent.h>
#include <unistd.h>

#include <climits>
#include <cstdlib>
#include <string_view>

namespace pedra::sandbox {

std::vector<std::string> names_in(const std::string& folder) {
  std::vector<std::string> names;
  DIR* listing = ::opendir(folder.c_str());
  if (listing == nullptr) return names;
  while (const dirent* item = ::readdir(listing)) {
    const std::string_view name = item->d_name;
    if (name != "." && name != "..") names.emplace_back(name);
  }
  ::closedir(listing);
  return names;
}

std::string real_path(const std::string& path) {
  std::array<char, PATH_MAX> real{};
  return ::realpath(path.c_str(), real.data()) != nullptr ? real.data() : "";
}

std::vector<std::string> system_paths() {
  std::vector<std::string> paths = {
      "/usr", "/bin", "/sbin", "/lib", "/lib64", "/lib32", "/etc/ld.so.cache", "/etc/alternatives"};
  for (const std::string& name : names_in("/etc")) {
    if (name.starts_with("java")) paths.push_back("/etc/" + name);
  }
  std::erase_if(paths, [](const std::string& path) { return ::access(path.c_str(), F_OK) != 0; });
  return paths;
}

}  // namespace pedra::sandbox
