// Runs one command under limits and says how it ended.
#pragma once

#include <string>
#include <vector>

#include "command.h"
#include "error.h"

namespace pedra::sandbox {

// Strongest first.
enum class Tier : unsigned char { namespaces, landlock, none };

constexpr std::string_view name_of(Tier tier) {
  if (tier == Tier::namespaces) return "namespaces";
  return tier == Tier::landlock ? "landlock" : "none";
}

struct Settings {
  Tier tier = Tier::namespaces;
  // Absolute folders that programs may read beside the system's. Their bin/ comes first in PATH.
  std::vector<std::string> tools;
  // Use no newer Landlock features than these, as an older kernel would.
  int landlock_abi = 6;
  // Files and folders among the system's and the tools that programs may not read. Absolute, with
  // links resolved.
  std::vector<std::string> hidden;
  // One more absolute folder that programs may read, if it can be shown. Empty for none.
  std::string cache;

  std::string cache_inside() const { return tier == Tier::namespaces ? "/cache" : cache; }
};

// The folders of PATH inside the sandbox.
inline std::vector<std::string> search_path(std::vector<std::string> tools) {
  for (std::string& folder : tools) folder += "/bin";
  tools.insert(tools.end(), {"/usr/local/bin", "/usr/bin", "/bin", "/usr/local/go/bin"});
  return tools;
}

class Sandbox {
 public:
  virtual ~Sandbox() = default;
  virtual const Settings& settings() const = 0;

  // Safe to call from many threads. Throws Error or Interrupted.
  virtual Result run(const Command& command) = 0;
};

}  // namespace pedra::sandbox
