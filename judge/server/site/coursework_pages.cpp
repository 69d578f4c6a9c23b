// The pages that students and staff share.
#include <mutex>

#include "judge/basics/text/printable.h"
#include "judge/program/languages/functions.h"
#include "judge/program/languages/language.h"
#include "judge/server/actions/students.h"
#include "judge/server/course/drafts.h"
#include "judge/server/course/markdown.h"
#include "judge/server/store/comparisons.h"
#include "judge/server/store/queue.h"
#include "judge/task/titles.h"
#include "routes.h"
#include "statement.h"
#include "student_record.h"
#include "upload_form.h"

namespace pedra::judge::server {
namespace {

Json links_for_staff(const Visit& visit, const StoredAssignment& stored) {
  Json links = Json::array({action(tr("The class"), link_to(stored, "/class"))});
  if (!visit.is_instructor()) return links;
  links.push_back(action(tr("Edit"), link_to(stored, "/edit")));
  links.push_back(action(tr("See the tests"), link_to(stored, "/tests")));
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

Text team_in_words(Session& session, const StoredAssignment& stored, const StudentWork& work) {
  if (!stored.posting().teams || work.student.role != Role::student) return {};
  std::vector<StudentWork> mates = partners_of(session, stored, work);
  std::erase_if(
      mates, [&](const StudentWork& mate) { return !are_teammates(mate.student, work.student); });
  if (mates.empty()) return tr("You have no teammate, so what you send counts for you alone.");
  return tr("What you send also counts for: {}.", names_among(mates)) +
         (unshared_with(work, mates).empty()
              ? Text()
              : tr("What they sent before you were a team does not count for you. Send it again, "
                   "or ask your instructor."));
}

struct RenderedStatements {
  std::vector<std::string> html;  // the whole's, and then each exercise's
  std::vector<std::string> missing_pictures;
};

RenderedStatements statements_of(Session& session, const StoredAssignment& stored) {
  static std::mutex guard;
  static std::map<Key, std::pair<std::int64_t, RenderedStatements>> known;  // with the revision
  std::unique_lock lock(guard);
  if (known.contains(stored.key) && known[stored.key].first == stored.revision)
    return known[stored.key].second;
  lock.unlock();
  const std::set<std::string> pictures = picture_names(session, stored.key);
  RenderedStatements rendered;
  const auto add = [&](const std::string& exercise, const Assignment& part) {
    rendered.html.push_back(markdown_as_html(part.posting.statement, [&](const std::string& named) {
      const std::string name = picture_name(exercise, named);
      if (pictures.contains(name)) return link_to(stored, "/pictures/" + percent_encoded(name));
      rendered.missing_pictures.push_back(named);
      return std::string();
    }));
  };
  add("", stored.assignment());
  for (const auto& [name, weight, part] : stored.exam().exercises) add(name, part.assignment);
  lock.lock();
  known[stored.key] = {stored.revision, rendered};
  return rendered;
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
  for (const char* side : {"input", "output"}) {
    constexpr std::size_t most_shown = 4000;
    const auto& whole = values[side].get_ref<const std::string&>();
    if (whole.size() <= most_shown) continue;
    values[side] = printable_lines(std::string_view(whole).substr(0, most_shown), 40);
    values["is_cut"] = true;
  }
  for (const Group& group : exam.groups) {
    const GroupWords words = group_in_words(task, group.name);
    values["groups"].push_back(
        {{"name", words.title}, {"about", words.about}, {"points", decimal(group.weight)}});
  }
  return values;
}

Json exercise_values(const Exercise<Exam>& exercise, const std::string& statement) {
  const Assignment& assignment = exercise.part.assignment;
  Json values = task_values(exercise.part);
  values.update({{"exercise", exercise.name},
                 {"title", assignment.posting.title},
                 {"statement", statement},
                 {"in_the_list", "&exercise=" + percent_encoded(exercise.name)},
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
    const StudentWork work = visit.own_work(session, stored);
    Json item = {{"name", stored.title()},
                 {"link", link_to(stored)},
                 {"due", opening_in_words(stored) + due_in_words(work.terms)},
                 {"left", time_left(work.terms)}};
    if (visit.is_staff()) {
      item.update(counts_for_staff(session, stored));
      item["actions"] = links_for_staff(visit, stored);
    } else {
      item["summary"] = grade_in_words(work, stored.assignment().rubric);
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
        action(tr("History"), "/history"), action(tr("Download a backup"), "/backup")};
  }
  return render(visit, "home.html", values);
}

Response task_page(Visit& visit) { return show_task(visit, {}); }

Response show_task(Visit& visit, const Text& problem) {
  Session session = visit.database.snapshot();
  const StoredAssignment stored = visit.assignment(session);
  const StudentWork work = visit.own_work(session, stored);
  const RenderedStatements statements = statements_of(session, stored);
  Json values = {{"title", stored.title()},
                 {"link", link_to(stored)},
                 {"can_publish", visit.is_instructor() && !stored.is_published},
                 {"opening", opening_in_words(stored)},
                 {"due", due_in_words(work.terms)},
                 {"left", time_left(work.terms)},
                 {"terms", terms_in_words(work.terms)},
                 {"team", team_in_words(session, stored, work)},
                 {"form", upload_form(visit, stored, work, problem)},
                 {"history", history_values(visit, session, stored, work)},
                 {"statement", statements.html.front()},
                 {"has_formulas", contains(joined(statements.html, ""), "<tex-")},
                 {"grading", grading_in_words(assignments_of(stored.exam()))},
                 {"is_list", stored.exam().is_list()},
                 {"links", visit.is_staff() ? links_for_staff(visit, stored) : Json::array()}};
  if (stored.posting().has_pdf)
    values["links"].insert(values["links"].begin(),
                           action(tr("The statement (PDF)"), link_to(stored, "/statement.pdf")));
  if (visit.is_staff())
    values["about"] =
        tr("This is the page that students see. What you submit is graded, and stays out of the "
           "gradebook.");
  if (!stored.exam().is_list()) values.update(task_values(stored.exam()));
  if (visit.is_staff() && !statements.missing_pictures.empty())
    values["missing"] =
        tr("The statement names pictures that are not among the assignment's files: {}. Upload "
           "them under \"Edit\".",
           some_of(statements.missing_pictures));
  for (std::size_t i = 0; const Exercise<Exam>& exercise : stored.exam().exercises)
    values["exercises"].push_back(exercise_values(exercise, statements.html.at(++i)));
  return render(visit, "task.html", values);
}

}  // namespace pedra::judge::server
