#include "shared.h"

#include "judge/basics/parallel.h"
#include "judge/program/choose/own_programs.h"
#include "judge/program/tiers.h"
#include "judge/task/assignment/own_files.h"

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
  std::vector<std::string> secrets = files_named_by(assignment);
  secrets.insert(secrets.end(), assignment.own_files.begin(), assignment.own_files.end());
  for (const char* name : {"CLASS", "--output", "--previous"}) {
    if (const auto path = arguments.get(name)) secrets.push_back(*path);
  }
  try {
    return open_sandbox(arguments.get("--sandbox").value_or("auto"), assignment.program.tools,
                        secrets);
  } catch (const JudgeFault& fault) {
    throw JudgeFault(fault.message +
                     tr("See `pedra doctor`. For code that you trust, --sandbox none runs it with "
                        "limits alone."));
  }
}

}  // namespace pedra::judge
