#include "same_assignment.h"

#include <filesystem>

#include "judge/basics/text/errors.h"

namespace pedra::judge {
namespace {

// Of its submissions, or of these if they are fewer, the share that is in both.
double share_unchanged(const ClassReport& last, const std::vector<Student>& students) {
  std::set<std::string> digests;
  for (const auto& [id, basis] : last.bases) digests.insert(basis.submission_digest);
  const auto all = static_cast<double>(std::min(last.rows.size(), students.size()));
  double same = 0;
  // Half is all that matters, and unpacking takes time.
  for (auto student = students.begin(); student != students.end() && 2 * same < all; ++student) {
    try {
      same += static_cast<double>(digests.count(digest_of(student->load())));
    } catch (const Problem&) {
      continue;  // grading will report it
    }
  }
  return all == 0 ? 1 : same / all;
}

bool is_same_place(const Place& one, const Place& other, const ResultsFolder& folder) {
  std::error_code absent;
  return one.absolute == other.absolute ||
         std::filesystem::equivalent(path_to(one, folder).value_or(""), other.absolute, absent);
}

std::vector<TaskSettings> tasks_in(const Memory& memory) {
  std::vector<TaskSettings> tasks = {memory.task.as_stated()};
  for (const TaskSettings& task : memory.exercises) tasks.push_back(task.as_stated());
  return tasks;
}

}  // namespace

void require_same_assignment(const Rerun& rerun, bool is_named) {
  const auto& [last, earlier, now, exam, students, folder] = rerun;
  const bool has_other_task = earlier
                                  ? tasks_in(*earlier) != tasks_in(now)
                                  : exam.is_list() ||
                                        (!last.strategies.empty() &&
                                         last.strategies != exam.assignment.program.strategies) ||
                                        contradicts_its_reports(exam.task(), folder);
  const bool has_other_name = last.assignment != exam.assignment.name;
  if (!earlier && !is_named && (has_other_task || has_other_name)) {
    throw BadInput(
        tr("{} was graded as \"{}\" by an earlier Pedra, which did not keep that "
           "assignment. Give it once more with --assignment",
           folder.path(), last.assignment));
  }
  std::vector<Text> differences;
  if (has_other_name) differences.push_back(tr("the name \"{}\"", exam.assignment.name));
  if (has_other_task) differences.push_back(tr("another task"));
  if (earlier && (earlier->builtin != now.builtin ||
                  !is_same_place(earlier->assignment, now.assignment, folder)))
    differences.push_back(tr("another file"));
  const double unchanged = share_unchanged(last, students);
  if (unchanged < 0.5) differences.push_back(tr("other submissions"));
  // One or two students may well have all sent their work again.
  const bool is_another_class =
      unchanged < 0.25 &&
      (last.rows.size() > 2 ||
       (earlier && !is_same_place(earlier->submissions, now.submissions, folder)));
  if (differences.size() < 2 && !is_another_class) return;
  Text advice = tr("Give -o a new folder. If it is the same assignment, add --same-assignment.");
  if (earlier && earlier->builtin.empty() && (has_other_task || has_other_name))
    advice = advice + tr("To grade the old one again, give --assignment {} and --same-assignment.",
                         copy_of(earlier->assignment, folder));
  throw BadInput(tr("{} holds the grades of \"{}\", and this is another assignment: it has {}.",
                    folder.path(), last.assignment, join(differences, ", ")) +
                 advice);
}

void require_same_people(const ClassReport& last, const std::vector<Student>& students,
                         const Overrides& overrides) {
  for (const Row& row : last.rows) {
    if (!overrides.contains(row.id)) continue;
    const std::string& name = std::ranges::find(students, row.id, &Student::id)->name;
    if (names_agree(row.name, name) || is_anonymous(row.name) || is_anonymous(name)) continue;
    throw BadInput(
        tr("the id \"{}\" was {} and is now {}, so its override may be for somebody "
           "else. Take the override out, run this again, and put it back if it is theirs",
           row.id, row.name, name));
  }
}

}  // namespace pedra::judge
