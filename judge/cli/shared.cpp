#include "shared.h"

#include "judge/basics/parallel.h"
#include "judge/program/choose/own_programs.h"
#include "judge/program/tiers.h"

namespace pedra::judge {

Assignment assignment_from(const Arguments& arguments, std::uint64_t* own_seed) {
  Assignment assignment = load_assignment(arguments.get("--assignment").value_or("stones"));
  if (own_seed != nullptr) *own_seed = assignment.seed;
  assignment.seed = arguments.whole("--seed", 0, UINT64_MAX).value_or(assignment.seed);
  host_own_programs(assignment, [&] { return sandbox_from(arguments, assignment); });
  return assignment;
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
