#include "console.h"
#include "judge/study/profile/measure.h"
#include "judge/study/profile/writers.h"
#include "shared.h"

namespace pedra::judge {
namespace {

Profile make_profile(const Arguments& arguments, const Assignment& assignment) {
  plan_for(assignment);  // says at once if the task cannot be profiled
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
  const Assignment assignment = assignment_from(arguments);
  const ResultOutput output(arguments, assignment, {"--json", "--csv", "--html"});
  const Profile result = make_profile(arguments, assignment);
  output.write("--csv", csv_of(result));
  output.write("--html", html_of(result, arguments.language));
  output.write("--json", json_of(result, arguments.language));
  Screen screen = screen_for(arguments.language);
  show(result, screen);
  output.show(screen);
  if (!output.screen_is_free() && !result.problem.empty())
    print_error(result.problem, arguments.language);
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
