#include "console.h"
#include "judge/pipeline/pipeline.h"
#include "judge/report/json.h"
#include "judge/report/terminal.h"
#include "shared.h"

namespace pedra::judge {
namespace {

Report grade_path(const std::string& path, const Exam& exam, const Arguments& arguments) {
  GradingOptions options{.jobs = jobs_from(arguments),
                         .counterexamples = exam.assignment.feedback != Feedback::score,
                         .memcheck = arguments.has("--memcheck")};
  ProgressLine progress(arguments.language);
  options.progress = std::bind_front(&ProgressLine::update, &progress);
  Submission submission{path};
  try {
    submission = read_submission(path);
    return grade(submission, exam, *sandbox_from(arguments, exam.assignment), options);
  } catch (const JudgeFault& fault) {
    return judge_error(submission.name, exam, fault.message);
  }
}

int check(const Arguments& arguments) {
  const Exam exam = make_exam(assignment_from(arguments));
  const ResultOutput output(arguments);
  const Report report =
      for_students(grade_path(arguments.get("SUBMISSION").value_or("."), exam, arguments),
                   exam.assignment.feedback);

  if (report.verdict == Verdict::judge_error) print_error(report.problem, arguments.language);
  Screen screen = screen_for(arguments.language);
  show(report, screen);
  output.deliver(json_of(report, arguments.language), screen);
  if (report.verdict == Verdict::judge_error) return exit_status::judge_failed;
  return report.verdict == Verdict::accepted ? exit_status::done : exit_status::not_accepted;
}

}  // namespace

Command check_command() {
  return {"check",
          tr("Grade one submission"),
          {{"SUBMISSION", "", tr("A folder (default: .), archive, source or executable")},
           json_option(),
           {"--memcheck", "", tr("Look for memory errors even if nothing crashes")}},
          {"--assignment", "--seed", "--jobs", "--sandbox"},
          check};
}

}  // namespace pedra::judge
