#include "installed.h"

#include <filesystem>
#include <set>

namespace pedra::judge {
namespace {

namespace fs = std::filesystem;

// Empty if there is no such file.
fs::path real_file(const fs::path& path) {
  std::error_code absent;
  return fs::canonical(path, absent);
}

std::vector<fs::path> entries_named_with(const std::string& word, const fs::path& folder) {
  std::vector<fs::path> found;
  std::error_code absent;
  for (const fs::path& entry : fs::directory_iterator(folder, absent)) {
    if (entry.filename().native().find(word) != std::string::npos) found.push_back(entry);
  }
  return found;
}

// The folders whose bin/, lib/ and include/ may hold an installation.
std::set<fs::path> prefixes_for(const fs::path& running, std::vector<std::string> folders) {
  folders.insert(folders.end(), {"/usr", "/usr/local"});
  std::set<fs::path> prefixes = {running.parent_path().parent_path()};
  for (const fs::path folder : folders) {
    // Its program may be a link into an unpacked tarball.
    prefixes.insert({folder, real_file(folder / "bin/pedra").parent_path().parent_path()});
    for (const fs::path& unpacked : entries_named_with("pedra", folder)) prefixes.insert(unpacked);
  }
  prefixes.erase("");
  return prefixes;
}

}  // namespace

std::vector<std::string> installed_parts(const std::vector<std::string>& tools) {
  const fs::path running = real_file("/proc/self/exe");
  std::set<std::string> parts = {running};
  for (const fs::path& prefix : prefixes_for(running, tools)) {
    for (const char* part : {"bin/pedra", "bin/pedra-server", "include/pedra"})
      parts.insert(real_file(prefix / part));
    std::vector<fs::path> libraries = entries_named_with("-linux-", prefix / "lib");
    libraries.insert(libraries.end(), {prefix / "lib", prefix / "lib64"});
    for (const fs::path& folder : libraries)
      parts.insert(real_file(folder / "libpedra_reference.a"));
  }
  parts.erase("");
  return {parts.begin(), parts.end()};
}

}  // namespace pedra::judge
