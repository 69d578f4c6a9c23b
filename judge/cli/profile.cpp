#include "console.h"
#include "judge/files/disk.h"
#include "judge/profile/measure.h"
#include "judge/profile/writers.h"
#include "shared.h"

namespace pedra::judge {
namespace {

Profile make_profile(const Arguments& arguments) {
  const Assignment assignment = assignment_from(arguments);
  const auto path = arguments.get("SUBMISSION");
  if (!path) return profile_reference(assignment);
  ProgressLine progress(arguments.language);
  const ProfileOptions options{.jobs = jobs_from(arguments),
                               .progress = std::bind_front(&ProgressLine::update, &progress)};
  const Submission submission = read_submission(*path, assignment.own_files);
  return profile_submission(submission, make_exam(assignment), *sandbox_from(arguments, assignment),
                            options);
}

int profile(const Arguments& arguments) {
  const bool screen_is_taken = check_destinations(arguments, {"--json", "--csv", "--html"});
  const Profile result = make_profile(arguments);

  if (const auto path = arguments.get("--csv")) write_file(*path, csv_of(result));
  if (const auto path = arguments.get("--html")) {
    write_file(*path, html_of(result, arguments.language));
  }
  if (const auto path = arguments.get("--json")) {
    write_file(*path, json_of(result, arguments.language));
  }
  if (!screen_is_taken) {
    Screen screen = screen_for(arguments.language);
    show(result, screen);
    print(screen.text());
  } else if (!result.problem.empty()) {
    print_error(result.problem, arguments.language);
  }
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
