// The commands about one assignment.
#include <algorithm>

#include "judge/basics/files/disk.h"
#include "judge/classroom/gradebook.h"
#include "judge/classroom/worksheet.h"
#include "judge/program/choose/own_programs.h"
#include "judge/program/tiers.h"
#include "judge/server/course/calendar.h"
#include "judge/server/course/class_view.h"
#include "judge/server/course/recognition.h"
#include "judge/server/site/statement.h"
#include "judge/server/store/secrets.h"
#include "options.h"

namespace pedra::judge::server {
namespace {

std::optional<Instant> due_of(const Assignment& assignment, const std::string& path) {
  try {
    return assignment.deadline.due ? std::optional(instant_of(*assignment.deadline.due))
                                   : std::nullopt;
  } catch (const BadInput& error) {
    throw BadInput(verbatim(path + ": deadline:") + error.message);
  }
}

int add(const Arguments& arguments) {
  const std::string path = *arguments.get("ASSIGNMENT");
  Assignment assignment = load_assignment(path);
  const std::string name = assignment.name;
  if (!is_fit_name(name))
    throw BadInput(
        tr("{}: on the server a name has up to 100 letters and no slash or leading dot", path));
  const std::optional<Instant> due = due_of(assignment, path);
  const auto seed = arguments.whole("--seed", 0, UINT64_MAX);
  const auto database = database_from(arguments, IfAbsent::create);
  const auto before = [&] {
    Session session = database->session();
    return find_assignment(session, name);
  }();
  if (before && !arguments.has("--replace"))
    throw BadInput(
        tr("there is an assignment \"{}\" already. For a new one, give the file another \"name\" "
           "(the default is stones); to change that one, give --replace",
           name));
  // The file's own seed is not used: students are given the file.
  assignment.seed = seed.value_or(before ? before->assignment().seed : random_number());
  host_own_programs(assignment, [&] { return open_sandbox("auto", assignment.program.tools); });
  const StoredAssignment stored{.due = due, .exam = make_exam(std::move(assignment))};

  Session transaction = database->transaction();
  const std::size_t queued = save_assignment(transaction, stored.exam, due);
  transaction.commit();
  say(arguments,
      {before ? tr("Replaced the assignment {}. Submissions queued to be graded again: {}.", name,
                   queued)
              : tr("Added the assignment {}, with a secret seed.", name),
       terms_in_words(Terms(stored, {})),
       due && *due < now() ? tr("Warning: that deadline has passed.") : Text(),
       stored.feedback() == Feedback::score
           ? tr("Students see scores and verdicts.")
           : tr("Students see scores, verdicts and shrunk cases, but not the hidden tests.")});
  return exit_status::done;
}

// A worksheet's numbers hold for one Moodle assignment only, so each row's student is found as a
// roster's is.
std::string filled_worksheet(const Arguments& arguments, const std::vector<StudentWork>& class_work,
                             ClassReport report, double scale) {
  const std::string path = *arguments.get("--worksheet");
  const std::string bytes = read_file(path, sandbox::mebibytes(32));
  const Worksheet worksheet(bytes, path);
  const std::vector<Enrolled> list = read_class_list(bytes, path);
  std::vector<Person> students;
  students.reserve(class_work.size());
  for (const StudentWork& work : class_work) students.push_back(work.student);
  const std::vector<Recognised> known = recognise(list, students);
  std::map<std::string, std::string> numbers;  // by id
  for (std::size_t i = 0; i < list.size(); ++i) {
    if (known[i].person != nullptr) numbers[known[i].person->id] = list[i].participant;
  }
  if (numbers.empty())
    throw BadInput(tr("{}: no row has the id, the email or the name of a student here", path));
  if (const auto count = std::ranges::count(known, true, &Recognised::by_name_alone))
    remark(arguments, tr("Rows matched by name alone: {}.", count));
  std::erase_if(report.rows,
                [](const Row& row) { return row.stage == Stage::missing && !row.score; });
  for (Row& row : report.rows) {
    // Marked, so that an id which looks like a participant's number is not taken for one.
    row.id = numbers.contains(row.id) ? numbers[row.id] : "id " + row.id;
  }
  const FilledWorksheet filled = worksheet.fill(report, scale);
  for (const Text& line : summary_of(filled)) remark(arguments, line);
  return filled.csv;
}

int grades(const Arguments& arguments) {
  const GradebookStyle style{arguments.parsed("--scale", parse_scale).value_or(100),
                             arguments.has("--semicolons"), arguments.language};
  const auto database = database_from(arguments, IfAbsent::refuse);
  const auto [stored, class_work] = [&] {
    Session session = database->snapshot();
    const StoredAssignment found = assignment_called(*arguments.get("NAME"), session);
    return std::pair(found, work_of_class(session, found));
  }();
  const ClassReport report = class_report(stored, class_work);
  write_file(arguments.get("--output").value_or("-"),
             arguments.has("--worksheet")
                 ? filled_worksheet(arguments, class_work, report, style.scale)
                 : gradebook_csv(report, style));
  const auto unsettled = std::ranges::count_if(
      report.rows, [](const Row& row) { return !row.score && row.stage != Stage::missing; });
  if (unsettled == 0) return exit_status::done;
  remark(arguments,
         tr("Students left without a score by the queue or by a judge error: {}.", unsettled));
  return exit_status::judge_failed;
}

}  // namespace

Command add_command() {
  return {"add",
          tr("Add an assignment, with a secret seed"),
          {{"ASSIGNMENT", "", tr("A built-in's name, or an assignment file"), true},
           {"--replace", "", tr("Replace the one of that name, and regrade if need be")},
           {"--seed", "N", tr("A seed of your own, in place of a random one")}},
          storage_options,
          add};
}

Command grades_command() {
  return {"grades",
          tr("Write an assignment's gradebook"),
          {{"NAME", "", tr("The assignment's name"), true},
           {"-o,--output", "FILE", tr("In place of standard output")},
           {"--worksheet", "FILE", tr("Fill in a copy of Moodle's grading worksheet")},
           {"--scale", "N", tr("The top mark (default: 100)")},
           {"--semicolons", "", tr("Semicolons and decimal commas")}},
          storage_options,
          grades};
}

}  // namespace pedra::judge::server
