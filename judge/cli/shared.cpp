#include "shared.h"

#include "judge/run/parallel.h"
#include "sandbox/pool.h"

namespace pedra::judge {

using sandbox::Tier;

Assignment assignment_from(const Arguments& arguments) {
  Assignment assignment = load_assignment(arguments.get("--assignment").value_or("stones"));
  assignment.seed = arguments.whole("--seed", 0, UINT64_MAX).value_or(assignment.seed);
  return assignment;
}

Algorithm algorithm_from(const std::string& name) {
  if (const auto algorithm = algorithm_named(name)) return *algorithm;
  std::vector<std::string> names = {"1", "2", "3"};
  for (const Algorithm algorithm : algorithms()) names.emplace_back(name_of(algorithm));
  throw BadInput(tr("\"{}\" is not one of: {}", name, join(names)));
}

unsigned jobs_from(const Arguments& arguments) {
  return static_cast<unsigned>(arguments.whole("--jobs", 1, 1024).value_or(available_cores()));
}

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

std::unique_ptr<sandbox::Sandbox> sandbox_from(const Arguments& arguments,
                                               const Assignment& assignment) {
  const std::string choice = arguments.get("--sandbox").value_or("auto");
  Text reasons;
  for (const Tier tier : {Tier::namespaces, Tier::landlock, Tier::none}) {
    if (choice != name_of(tier) && (choice != "auto" || tier == Tier::none)) continue;
    try {
      return std::make_unique<sandbox::Pool>(sandbox::Settings{tier, assignment.program.tools});
    } catch (const sandbox::Error& error) {
      reasons = reasons + tr("The {} tier failed: {}.", name_of(tier), error.what());
      if (tier != Tier::none) reasons = reasons + remedy_for(tier);
    }
  }
  if (reasons.empty()) {
    throw BadInput(verbatim("--sandbox:") +
                   tr("\"{}\" is not one of: {}", choice, "auto, namespaces, landlock, none"));
  }
  throw JudgeFault(tr("no sandbox works here.") + reasons +
                   tr("See `pedra doctor`. For code that you trust, --sandbox none runs it with "
                      "limits alone."));
}

}  // namespace pedra::judge
