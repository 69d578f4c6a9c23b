#include "tiers.h"

#include <filesystem>

#include "installed.h"
#include "judge/basics/text/errors.h"
#include "sandbox/pool.h"

namespace pedra::judge {

using sandbox::Tier;

Text remedy_for(Tier tier) {
  if (tier == Tier::namespaces) {
    return tr(
        "It needs unprivileged user namespaces. Ubuntu 24.04 allows them after `sudo sysctl "
        "kernel.apparmor_restrict_unprivileged_userns=0`; Docker refuses them by default.");
  }
  return tr(
      "It needs Linux 5.13 or later with landlock in the kernel's lsm= list, and a container "
      "engine recent enough to allow it.");
}

std::unique_ptr<sandbox::Sandbox> open_sandbox(const std::string& choice,
                                               const std::vector<std::string>& tools,
                                               const std::vector<std::string>& secrets) {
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
          sandbox::Settings{.tier = tier, .tools = tools, .hidden = hidden});
    } catch (const sandbox::Error& error) {
      reasons = reasons + tr("The {} tier failed: {}.", name_of(tier), error.what());
      if (tier != Tier::none) reasons = reasons + remedy_for(tier);
    }
  }
  if (reasons.empty()) {
    throw BadInput(verbatim("--sandbox:") +
                   tr("\"{}\" is not one of: {}", choice, "auto, namespaces, landlock, none"));
  }
  throw JudgeFault(tr("no sandbox works here.") + reasons);
}

}  // namespace pedra::judge
