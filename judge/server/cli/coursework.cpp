// The commands about one assignment.
#include <algorithm>

#include "judge/basics/files/disk.h"
#include "judge/classroom/gradebook.h"
#include "judge/program/tiers.h"
#include "judge/server/actions/assignments.h"
#include "judge/server/course/class_view.h"
#include "judge/server/site/statement.h"
#include "judge/server/store/secrets.h"
#include "options.h"

namespace pedra::judge::server {
namespace {

// A result that a regrade is about to replace is written, but a script must know to wait.
bool is_unsettled(const StudentWork& work) {
  const auto& counted = work.standing.counted;
  return counted && !work.terms.decision.score &&
         (!work.standing.score || counted->status != Status::graded);
}

}  // namespace

int add_assignment(const Arguments& arguments) {
  const std::string path = *arguments.get("ASSIGNMENT");
  Draft draft = draft_on_disk(path);
  const std::string name = draft.assignment.name;
  const auto seed = arguments.whole("--seed", 0, UINT64_MAX);
  const auto database = database_from(arguments, IfAbsent::create);
  const auto before = database->ask(find_assignment, name);
  if (before && !arguments.has("--replace"))
    throw BadInput(
        tr("there is an assignment \"{}\" already. For a new one, give the file another \"name\" "
           "(the default is stones); to change that one, give --replace",
           name));
  // The file's own seed is not used: students are given the file.
  draft.assignment.seed = seed.value_or(before ? before->assignment().seed : random_number());
  Tree source = draft.files.source;
  const auto [stored, queued, effects] = save_assignment(
      *database, author_of(arguments),
      {.name = name, .is_new = !before, .source = std::move(source), .draft = std::move(draft)},
      [](const auto& tools) { return open_sandbox("auto", tools); });
  for (const Text& effect : effects) say(arguments, {effect});
  if (arguments.has("--dry-run")) {
    say(arguments, {tr("Nothing was changed.")});
    return exit_status::done;
  }
  for (const Exam* part : stored.exam().parts()) {
    for (const Text& remark : part->assignment.remarks) say(arguments, {remark});
  }
  say(arguments,
      {before ? tr("Replaced the assignment {}. Submissions queued to be graded again: {}.", name,
                   queued)
              : tr("Added the assignment {}, with a secret seed.", name),
       opening_in_words(stored),
       due_in_words(Terms(stored, {})) + terms_in_words(Terms(stored, {})),
       stored.due && *stored.due < now() ? tr("Warning: that deadline has passed.") : Text(),
       stored.feedback() == Feedback::score ? tr("Students see scores and verdicts.")
                                            : tr("Students see scores, verdicts and small failing "
                                                 "cases, but not the hidden tests.")});
  return exit_status::done;
}

int write_grades(const Arguments& arguments) {
  const GradebookStyle style{arguments.parsed("--scale", parse_scale).value_or(100),
                             arguments.has("--semicolons"), arguments.language};
  const auto database = database_from(arguments, IfAbsent::refuse);
  const auto [stored, class_work] = [&] {
    Session session = database->snapshot();
    const StoredAssignment found = assignment_called(*arguments.get("NAME"), session);
    return std::pair(found, work_of_class(session, found));
  }();
  std::string csv;
  if (const auto path = arguments.get("--worksheet")) {
    const FilledWorksheet filled = fill_worksheet(read_file(*path, sandbox::mebibytes(32)), *path,
                                                  stored, class_work, style.scale);
    for (const Text& line : summary_of(filled)) remark(arguments, line);
    csv = filled.csv;
  } else {
    csv = gradebook_csv(class_report(stored, class_work), style);
  }
  write_file(private_output(arguments), csv);
  const auto unsettled = std::ranges::count_if(class_work, is_unsettled);
  if (unsettled == 0) return exit_status::done;
  remark(arguments,
         tr("Students left without a score by the queue or by a judge error: {}.", unsettled));
  return exit_status::judge_failed;
}

}  // namespace pedra::judge::server
