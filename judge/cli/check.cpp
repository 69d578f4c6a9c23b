#include "console.h"
#include "delivery.h"
#include "judge/grading/pipeline/grade_list.h"
#include "judge/grading/secrecy.h"
#include "shared.h"

namespace pedra::judge {
namespace {

ReportList grade_path(const std::string& path, const ExamList& exam, const Arguments& arguments,
                      Delivery& delivery) {
  const bool is_thorough = !arguments.has("--no-counterexamples");
  GradingOptions options{
      .jobs = jobs_from(arguments),
      .counterexamples = is_thorough && exam.assignment.feedback != Feedback::score,
      .memcheck = arguments.has("--memcheck"),
      .algorithms = is_thorough};
  ProgressLine progress(arguments.language);
  options.progress = std::bind_front(&ProgressLine::update, &progress);
  options.scored = [&](const Report& report) {
    progress.clear();
    delivery.preview(report);
  };
  Submission submission{path};
  try {
    submission = read_submission(path, exam.assignment.own_files);
    return grade_list(submission, exam, *sandbox_from(arguments, assignments_of(exam)), options);
  } catch (const JudgeFault& fault) {
    return judge_errors(submission.name, exam, fault.message);
  }
}

int check(Arguments arguments) {
  arguments.values.try_emplace("SUBMISSION", 1, ".");
  const AssignmentList assignment = list_from(arguments);
  const ExamList exam = make_exams(assignment);
  Delivery delivery(arguments, assignment);
  const ReportList report = grade_path(*arguments.get("SUBMISSION"), exam, arguments, delivery);
  const bool has_hidden = std::ranges::any_of(
      assignment.parts(), [](const Assignment* part) { return has_hidden_tests(*part); });
  // These platforms give grades, so their tests are hidden whatever the seed.
  const bool is_hidden = arguments.has("--gradescope") || arguments.has("--vpl") ||
                         (has_hidden && !assignment.feedback);
  return delivery.deliver(for_students(report, is_hidden
                                                   ? graded_feedback(assignment)
                                                   : assignment.feedback.value_or(Feedback::full)));
}

}  // namespace

Command check_command() {
  std::vector<Parameter> parameters = {
      {"SUBMISSION", "", tr("A folder (default: .), archive, source or executable")},
      {"--memcheck", "", tr("Look for memory errors even if nothing crashes")},
      {"--no-counterexamples", "", tr("Only score, which is quicker")}};
  for (Parameter& option : delivery_options()) parameters.push_back(std::move(option));
  return {"check",
          tr("Grade one submission"),
          parameters,
          {"--assignment", "--seed", "--jobs", "--sandbox", "--no-cache"},
          check};
}

}  // namespace pedra::judge
