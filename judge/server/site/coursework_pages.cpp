// The pages that students and staff share.
#include <set>

#include "judge/program/languages/functions.h"
#include "judge/program/languages/language.h"
#include "judge/server/store/comparisons.h"
#include "judge/server/store/queue.h"
#include "judge/task/titles.h"
#include "markdown.h"
#include "rate_limits.h"
#include "routes.h"
#include "statement.h"
#include "student_record.h"

namespace pedra::judge::server {
namespace {

Json links_for_staff(const Visit& visit, const StoredAssignment& stored) {
  Json links = Json::array({action(tr("The class"), link_to(stored, "/class"))});
  if (visit.is_instructor()) links.push_back(action(tr("Edit"), link_to(stored, "/edit")));
  return links;
}

Json counts_for_staff(Session& session, const StoredAssignment& stored) {
  const std::vector<StudentWork> class_work = work_of_class(session, stored);
  ClassReport report = class_report(stored, class_work);
  add_comparison(report, class_work, comparison_of(session, stored.key));
  std::vector<Text> counts;
  const auto count_concerns = [&](bool grave) {
    for (const auto& [concern, students] : concerns_in(report)) {
      if (is_grave(concern) == grave)
        counts.push_back(tr("{}: {}", in_words(concern), students.size()));
    }
  };
  count_concerns(true);
  if (!report.clusters.empty())
    counts.push_back(tr("{}: {}", tr("Identical or nearly so"), report.clusters.size()));
  if (!report.pairs.empty()) counts.push_back(tr("Similar pairs: {}", report.pairs.size()));
  count_concerns(false);
  return {
      {"summary", summary_of(report)},
      {"look", counts.empty() ? Text() : tr("{}: {}", tr("Needs a look"), join(counts, " · "))}};
}

Text team_in_words(Session& session, const StoredAssignment& stored, const Person& student) {
  if (!stored.posting().teams || student.role != Role::student) return {};
  std::vector<std::string> mates;
  for (const Person& mate : teammates_of(session, student)) mates.push_back(mate.name);
  const Text names = join(mates);
  return names.empty() ? tr("You have no teammate, so what you send counts for you alone.")
                       : tr("What you send also counts for: {}.", names);
}

Json upload_form(const Terms& terms) {
  const double late = terms.late_percent(now());
  const Text warning =
      late >= 100
          ? tr("The deadline has passed. What you send now is graded, but does not count.")
          : tr("The deadline has passed. What you send now loses {}% of its score.", decimal(late));
  Field language{"code_name", tr("Its language"), "main.c", "select"};
  for (const ProgrammingLanguage* row : programming_languages())
    language.options.emplace_back(row->main_file, verbatim(row->title));
  return {{"late", late > 0 ? warning : Text()},
          {"files", Field{"file", tr("Your files"), "", "file",
                          tr("Choose them or drop them here: sources, a report, or an archive "
                             "(zip, tar, 7z or rar). Up to {} in all.",
                             in_words(largest_upload)),
                          "multiple"}},
          {"largest", largest_upload.count},
          {"too_large", tr("That is larger than the limit of {}.", in_words(largest_upload))},
          {"code_language", language}};
}

// In the languages that the assignment allows.
Json signatures_for(const Assignment& assignment) {
  const std::vector<std::string>& allowed = assignment.code.languages;
  Json all = Json::array();
  for (const ProgrammingLanguage* language : programming_languages()) {
    if (allowed.empty() || std::ranges::count(allowed, language->name) > 0)
      all.push_back({{"title", language->title},
                     {"code", declaration_of(assignment.program.function.value(), *language)}});
  }
  return all;
}

Json task_values(const Exam& exam) {
  const Assignment& assignment = exam.assignment;
  const Task& task = exam.task();
  Json values = {{"rules", task.statement(assignment.program.function)},
                 {"input", task.write_input(exam.sample.cases)},
                 {"output", task.write_output(exam.sample)},
                 {"program", program_in_words(assignment)}};
  if (const std::optional<Signature>& function = assignment.program.function) {
    constexpr std::size_t most_shown = 1000;
    values["input"] = joined(
        calls_in_words(*function, task.write_input(exam.sample.cases), most_shown, most_shown),
        "\n");
    values["function"] = true;
    values["signatures"] = signatures_for(assignment);
  }
  if (assignment.hides_sample) values["input"] = values["output"] = "";
  values["has_sample"] = !assignment.hides_sample;
  for (const Group& group : exam.groups) {
    const GroupWords words = group_in_words(task, group.name);
    values["groups"].push_back(
        {{"name", words.title}, {"about", words.about}, {"points", decimal(group.weight)}});
  }
  return values;
}

Json exercise_values(const Exercise<Exam>& exercise) {
  const Assignment& assignment = exercise.part.assignment;
  Json values = task_values(exercise.part);
  values.update({{"exercise", exercise.name},
                 {"title", assignment.posting.title},
                 {"statement", markdown_as_html(assignment.posting.statement)},
                 {"grading", std::vector{tr("Its weight is {}.", decimal(exercise.weight)),
                                         scoring_in_words(assignment)}}});
  return values;
}

}  // namespace

Response home_page(Visit& visit) {
  if (!visit.person) return render_sign_in(visit, why_not_signed_in(visit));
  Session session = visit.database.snapshot();
  Json values = {{"title", tr("Assignments")}};
  for (const StoredAssignment& stored : visit.assignments(session)) {
    const StudentWork work = work_of(session, stored, *visit.person);
    Json item = {{"name", stored.title()},
                 {"link", link_to(stored)},
                 {"due", opening_in_words(stored) + due_in_words(work.terms)}};
    if (visit.is_staff()) {
      item.update(counts_for_staff(session, stored));
      item["actions"] = links_for_staff(visit, stored);
    } else {
      item["summary"] =
          grade_in_words(work, stored.assignment().rubric, visit.sees_marks(session, stored));
    }
    values["assignments"].push_back(item);
  }
  if (visit.is_staff()) {
    const Backlog queue = backlog(session);
    values["queue"] = tr("Submissions queued: {}. Being graded: {}.", queue.waiting, queue.grading);
  }
  if (visit.is_instructor()) {
    const std::size_t students = students_in(session).size();
    values["links"] = {
        action(tr("New assignment"), "/new-assignment"),
        action(students == 0 ? tr("Enrol the class") : tr("Students: {}", students), "/people"),
        action(tr("Download a backup"), "/backup")};
  }
  return render(visit, "home.html", values);
}

Response task_page(Visit& visit) {
  Session session = visit.database.session();
  const StoredAssignment stored = visit.assignment(session);
  const StudentWork work = work_of(session, stored, *visit.person);
  Json values = {{"title", stored.title()},
                 {"link", link_to(stored)},
                 {"can_publish", visit.is_instructor() && !stored.is_published},
                 {"opening", opening_in_words(stored)},
                 {"terms", terms_in_words(work.terms)},
                 {"team", team_in_words(session, stored, *visit.person)},
                 {"form", upload_form(work.terms)},
                 {"history", history_values(visit, session, stored, work)},
                 {"statement", markdown_as_html(stored.posting().statement)},
                 {"grading", grading_in_words(assignments_of(stored.exam))},
                 {"is_list", stored.exam.is_list()},
                 {"links", visit.is_staff() ? links_for_staff(visit, stored) : Json::array()}};
  if (stored.posting().has_pdf)
    values["links"].insert(values["links"].begin(),
                           action(tr("The statement (PDF)"), link_to(stored, "/statement.pdf")));
  if (visit.is_staff())
    values["about"] =
        tr("This is the page that students see. What you submit is graded, and stays out of the "
           "gradebook.");
  if (!stored.exam.is_list()) values.update(task_values(stored.exam));
  for (const Exercise<Exam>& exercise : stored.exam.exercises)
    values["exercises"].push_back(exercise_values(exercise));
  return render(visit, "task.html", values);
}

}  // namespace pedra::judge::server
