#include <set>

#include "console.h"
#include "judge/files/disk.h"
#include "judge/profile/measure.h"
#include "judge/profile/writers.h"
#include "shared.h"

namespace pedra::judge {
namespace {

// Known before the work, like a bad path. Returns whether a result takes the screen's place.
bool check_destinations(const Arguments& arguments) {
  std::set<std::string> paths;
  for (const char* option : {"--json", "--csv", "--html"}) {
    const auto path = arguments.get(option);
    if (!path) continue;
    if (!paths.insert(*path).second) {
      throw BadInput(tr("--json, --csv and --html cannot share the file {}", *path));
    }
    const OutputFile trial(*path);
  }
  return paths.contains("-");
}

Profile make_profile(const Arguments& arguments) {
  const Assignment assignment = assignment_from(arguments);
  const auto path = arguments.get("SUBMISSION");
  if (!path) return profile_reference(assignment);
  ProgressLine progress(arguments.language);
  const ProfileOptions options{.jobs = jobs_from(arguments),
                               .progress = std::bind_front(&ProgressLine::update, &progress)};
  const Submission submission = read_submission(*path);
  return profile_submission(submission, make_exam(assignment), *sandbox_from(arguments, assignment),
                            options);
}

int profile(const Arguments& arguments) {
  const bool screen_is_taken = check_destinations(arguments);
  const ResultOutput output(arguments);
  const Profile result = make_profile(arguments);

  if (const auto path = arguments.get("--csv")) write_file(*path, csv_of(result));
  if (const auto path = arguments.get("--html")) {
    write_file(*path, html_of(result, arguments.language));
  }
  Screen screen = screen_for(arguments.language);
  if (!screen_is_taken) {
    show(result, screen);
  } else if (!result.problem.empty()) {
    print_error(result.problem, arguments.language);
  }
  output.deliver(json_of(result, arguments.language), screen);
  return result.problem.empty() ? exit_status::done : exit_status::not_accepted;
}

}  // namespace

Command profile_command() {
  return {"profile",
          tr("Measure how each strategy's cost grows"),
          {{"SUBMISSION", "", tr("As for check (default: the reference algorithms)")},
           json_option(),
           {"--csv", "FILE", tr("Write the measurements as CSV")},
           {"--html", "FILE", tr("Write a page with plots")}},
          {"--assignment", "--seed", "--jobs", "--sandbox"},
          profile};
}

}  // namespace pedra::judge
