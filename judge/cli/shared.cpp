#include "shared.h"

#include <filesystem>

#include "console.h"
#include "judge/basics/parallel.h"
#include "judge/basics/settings/quantities.h"
#include "judge/basics/text/environment.h"
#include "judge/output/platforms/starter.h"
#include "judge/program/choose/own_programs.h"
#include "judge/program/compile/build_cache.h"
#include "judge/program/tiers.h"
#include "judge/task/assignment/own_files.h"

namespace pedra::judge {

std::string assignment_named(const Arguments& arguments, const std::string& builtin) {
  namespace fs = std::filesystem;
  if (const auto named = arguments.get("--assignment")) return *named;
  std::error_code absent;
  if (!fs::exists(starter_assignment, absent)) return builtin;
  for (const char* parameter : {"SUBMISSION", "CLASS"}) {
    const auto graded = arguments.get(parameter);
    if (!graded || fs::relative(".", *graded, absent).string().starts_with("..") || absent)
      continue;
    throw BadInput(
        tr("{} lies in what is graded, so it is not used unasked. Give --assignment {}, "
           "or --assignment with a built-in's name",
           starter_assignment, starter_assignment));
  }
  print_error(tr("using {} from this folder", starter_assignment), arguments.language);
  return starter_assignment;
}

namespace {

AssignmentList with_options(AssignmentList assignment, const Arguments& arguments) {
  // The script for VPL sets it.
  if (const std::string seed = variable("PEDRA_SEED"); !seed.empty())
    assignment.seed = parse_whole(seed, 0, UINT64_MAX);
  set_seed(assignment, arguments.whole("--seed", 0, UINT64_MAX).value_or(assignment.seed));
  host_programs(assignment, arguments);
  return assignment;
}

}  // namespace

AssignmentList list_from(const Arguments& arguments) {
  return with_options(load_list(assignment_named(arguments)), arguments);
}

Assignment assignment_from(const Arguments& arguments) {
  return with_options(load_assignment(assignment_named(arguments)), arguments);
}

void host_programs(AssignmentList& assignment, const Arguments& arguments) {
  for (Assignment* part : assignment.parts()) {
    host_own_programs(*part, [&] { return sandbox_from(arguments, assignment); });
    for (const Text& remark : part->remarks) print_error(remark, arguments.language);
  }
}

unsigned jobs_from(const Arguments& arguments) {
  return static_cast<unsigned>(arguments.whole("--jobs", 1, 1024).value_or(available_cores()));
}

std::unique_ptr<sandbox::Sandbox> sandbox_from(const Arguments& arguments,
                                               const AssignmentList& assignment) {
  std::vector<std::string> secrets = assignment.own_files;
  for (const Assignment* part : assignment.parts())
    std::ranges::move(input_files_of(*part), std::back_inserter(secrets));
  for (const char* name : {"CLASS", "--output", "--previous"}) {
    if (const auto path = arguments.get(name)) secrets.push_back(*path);
  }
  try {
    return open_sandbox(arguments.get("--sandbox").value_or("auto"), assignment.program.tools,
                        secrets, arguments.has("--no-cache") ? "" : make_cache_folder());
  } catch (const JudgeFault& fault) {
    if (!runs_without_a_sandbox()) throw;
    throw JudgeFault(fault.message +
                     tr("See `pedra doctor`. For code that you trust, --sandbox none runs it with "
                        "limits alone."));
  }
}

}  // namespace pedra::judge
