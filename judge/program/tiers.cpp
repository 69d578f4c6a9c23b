#include "tiers.h"

#include <filesystem>
#include <set>

#include "judge/basics/text/errors.h"
#include "sandbox/pool.h"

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

// Pedra solves its own tasks, so a submission must not be able to call it. These are its programs,
// library and headers, with links resolved: those of the running copy, and those installed in /usr,
// /usr/local or one of `tools`.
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

}  // namespace

using sandbox::Tier;

bool runs_without_a_sandbox() try {
  const sandbox::Pool trial({.tier = Tier::none});
  return true;
} catch (const sandbox::Error&) {
  return false;
}

Text remedy_for(Tier tier) {
  if (tier == Tier::namespaces) {
    return tr(
        "It needs unprivileged user namespaces. Ubuntu 24.04 allows them after `sudo sysctl "
        "kernel.apparmor_restrict_unprivileged_userns=0`; Docker refuses them by default.");
  }
  if (tier == Tier::none || !runs_without_a_sandbox()) return {};
  return tr(
      "It needs Linux 5.13 or later with landlock in the kernel's lsm= list, and a container "
      "engine recent enough to allow it.");
}

std::unique_ptr<sandbox::Sandbox> open_sandbox(const std::string& choice,
                                               const std::vector<std::string>& tools,
                                               const std::vector<std::string>& secrets,
                                               const std::string& cache) {
  std::vector<std::string> hidden = installed_parts(tools);
  for (const std::string& path : secrets) {
    std::error_code absent;
    std::string real = std::filesystem::canonical(path, absent);
    if (!absent) hidden.push_back(std::move(real));
  }
  Text reasons;
  for (const Tier tier : {Tier::namespaces, Tier::landlock, Tier::none}) {
    if (choice != name_of(tier) && (choice != "auto" || tier == Tier::none)) continue;
    try {
      return std::make_unique<sandbox::Pool>(
          sandbox::Settings{.tier = tier,
                            .tools = tools,
                            .hidden = hidden,
                            .cache = tier == Tier::none ? "" : cache});
    } catch (const sandbox::Error& error) {
      reasons =
          reasons + tr("The {} tier failed: {}.", name_of(tier), error.what()) + remedy_for(tier);
    }
  }
  if (reasons.empty()) {
    throw BadInput(verbatim("--sandbox:") +
                   tr("\"{}\" is not one of: {}", choice, "auto, namespaces, landlock, none"));
  }
  throw JudgeFault(tr("no sandbox works here.") + reasons);
}

}  // namespace pedra::judge
