#include "shared.h"

#include "judge/run/parallel.h"
#include "judge/run/tiers.h"

namespace pedra::judge {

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

std::unique_ptr<sandbox::Sandbox> sandbox_from(const Arguments& arguments,
                                               const Assignment& assignment) {
  try {
    return open_sandbox(arguments.get("--sandbox").value_or("auto"), assignment.program.tools);
  } catch (const JudgeFault& fault) {
    throw JudgeFault(fault.message +
                     tr("See `pedra doctor`. For code that you trust, --sandbox none runs it with "
                        "limits alone."));
  }
}

}  // namespace pedra::judge
