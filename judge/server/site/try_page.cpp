// Runs a submission on an input that its author chose.
#include "judge/output/pages/student_page.h"
#include "judge/server/store/tries.h"
#include "judge/task/cases/input_files.h"
#include "rendering.h"
#include "routes.h"

namespace pedra::judge::server {
namespace {

constexpr std::size_t longest_own_input = 10'000;

Json outcome_values(const OwnOutcome& outcome) {
  Json values = {{"fault", outcome.problem},
                 {"has_expected", outcome.expected.has_value()},
                 {"expected", outcome.expected.value_or("")}};
  for (const OwnRun& run : outcome.runs) {
    values["runs"].push_back(
        {{"heading",
          outcome.runs.size() == 1 ? tr("Your output") : tr("strategy {}", run.strategy)},
         {"verdict", run.verdict ? in_words(*run.verdict) : Text()},
         {"tone", tone_of(run.verdict.value_or(Verdict::accepted), 0)},
         {"message", run.message},
         {"output", run.output},
         {"stderr", run.standard_error}});
  }
  for (const Illustration& drawn : outcome.drawings) {
    if (!drawn.svg.empty() || !drawn.lines.empty())
      values["drawings"].push_back(
          {{"caption", drawn.caption},
           {"svg", drawn.svg},
           {"lines", drawn.svg.empty() ? join(drawn.lines, "\n") : Text()}});
  }
  return values;
}

Response show_try(Visit& visit, const Text& problem) {
  Session session = visit.database.snapshot();
  const StoredSubmission submission = visit.submission(session);
  const StoredAssignment stored = assignment_with_key(session, submission.assignment);
  std::optional<Try> last = last_try_of(session, visit.person->key);
  if (last && last->submission != submission.key) last.reset();
  const Exam& exam = stored.exam().part(visit.part_of(stored));
  std::string input =
      exam.assignment.hides_sample ? "" : exam.task().write_input(exam.sample.cases);
  if (input.size() > longest_own_input) input.clear();
  std::vector<Field> fields = {
      {"input", tr("The input"), last ? last->input : input, "area",
       tr("Write it as the sample is written. Trying changes no grade, and uses no attempt."),
       R"(rows="8" spellcheck="false" autocapitalize="off" maxlength="10000" required)"}};
  Field exercise{"exercise", tr("Exercise"), last ? last->exercise : visit.field("exercise"),
                 "select"};
  for (const Exercise<Exam>& one : stored.exam().exercises)
    exercise.options.emplace_back(one.name, verbatim(one.name));
  if (stored.exam().is_list()) fields.insert(fields.begin(), exercise);
  const bool is_waiting = last && !last->outcome;
  return render(
      visit, "try.html",
      {{"title", tr("Try an input on attempt {}",
                    visit.work_with(session, submission, stored).attempt_of(submission.key))},
       {"links",
        {action(verbatim(stored.title()), link_to(stored)),
         action(tr("Result"), link_to(submission))}},
       {"problem", problem},
       {"fields", as_typed(visit, fields)},
       {"waiting", is_waiting},
       {"status",
        is_waiting ? tr("Running. Submissions that wait to be graded go first.") : Text()},
       {"outcome",
        last && last->outcome && problem.empty() ? outcome_values(*last->outcome) : Json()}});
}

}  // namespace

Response try_page(Visit& visit) { return show_try(visit, {}); }

Response ask_for_a_try(Visit& visit) try {
  Session session = visit.database.session();
  const StoredSubmission submission = visit.submission(session);
  const StoredAssignment stored = assignment_with_key(session, submission.assignment);
  const std::size_t part = visit.part_of(stored);
  const std::string input = as_plain_input({}, {visit.form.fields["input"]});
  if (input.size() > longest_own_input + 1)
    throw BadInput(tr("An input has up to {} letters here.", longest_own_input));
  own_cases(stored.exam().part(part).task(), input);
  visit.limits.start(visit.person->id, Use::own_input);
  add_try(session,
          {visit.person->key, submission.key, stored.exam().name_of_part(part), now(), input});
  return redirect_to(link_to(submission, "/try"));
} catch (const BadInput& error) {
  return show_try(visit, error.message);
} catch (const Rejection& rejection) {
  return with_status_of(rejection, show_try(visit, rejection.message));
}

}  // namespace pedra::judge::server
