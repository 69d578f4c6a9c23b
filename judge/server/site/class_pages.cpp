// One assignment's class, and what staff do to all of it.
#include <set>

#include "judge/classroom/class_page.h"
#include "judge/server/actions/assignments.h"
#include "judge/server/store/comparisons.h"
#include "rendering.h"
#include "routes.h"
#include "statement.h"

namespace pedra::judge::server {
namespace {

std::size_t submissions_among(const std::vector<StudentWork>& class_work, bool only_waiting) {
  std::set<Key> keys;
  for (const StudentWork& work : class_work) {
    for (const StoredSubmission& one : work.submissions) {
      if (!only_waiting || one.status != Status::graded) keys.insert(one.key);
    }
  }
  return keys.size();
}

Json class_links(const Visit& visit, const StoredAssignment& stored) {
  Json links = Json::array({action(tr("The task"), link_to(stored))});
  if (visit.is_instructor()) links.push_back(action(tr("Edit"), link_to(stored, "/edit")));
  links.push_back(action(tr("Mark"), link_to(stored, "/mark")));
  links.push_back(action(tr("Saved comments"), link_to(stored, "/comments")));
  if (visit.is_instructor() && stored.due)
    links.push_back(action(tr("Extensions"), link_to(stored, "/extensions")));
  links.push_back(action(tr("History"), link_to_history(stored.assignment().name, "")));
  links.push_back(action(tr("Download the grades"), "#gradebook"));
  links.push_back(action(tr("Download the sources that count"), link_to(stored, "/sources.zip")));
  return links;
}

Response show_class(Visit& visit, const Text& problem) {
  const auto [stored, class_work] = visit.whole_class();
  ClassReport report = class_report(stored, class_work);
  add_comparison(report, class_work, visit.database.ask(comparison_of, stored.key));
  const std::string students = link_to(stored, "/students/");
  Json values = overview_values(
      report, visit.language, [&](const Row& row) { return students + percent_encoded(row.id); },
      [&](const Row& row) { return students + percent_encoded(row.id) + "/marks"; });
  const std::size_t waiting = submissions_among(class_work, true);
  values.update(
      {{"title", stored.title()},
       {"about",
        summary_of(report) + due_in_words(Terms(stored, {})) + terms_in_words(Terms(stored, {}))},
       {"link", link_to(stored)},
       {"links", class_links(visit, stored)},
       {"problem", problem},
       {"backlog", waiting == 0 ? Text() : tr("Submissions still to be graded: {}.", waiting)},
       {"grid_hint", cells_in_words(report) + tr("A * marks lateness, an extension or a note.")},
       {"released", visit.database.ask(is_released, stored.key)}});
  if (visit.is_instructor()) values["seed"] = std::to_string(stored.assignment().seed);
  return render(visit, "class.html", std::move(values));
}

}  // namespace

Response class_grid_page(Visit& visit) { return show_class(visit, {}); }

Response regrade_question(Visit& visit) {
  const auto [stored, class_work] = visit.whole_class();
  return render_question(
      visit, tr("Regrade everything"),
      tr("This grades every submission to {} again: {} in all. Each result stands until its new "
         "one comes. A score can change, as when a program is near the time limit.",
         stored.title(), submissions_among(class_work, false)),
      tr("Regrade everything"), link_to(stored, "/class"));
}

Response regrade_class(Visit& visit) {
  const StoredAssignment stored =
      visit.database.ask(assignment_with_key, visit.subject().assignment);
  grade_again(visit.database, visit.author(),
              visit.field("which") == "all" ? Regrade::assignment : Regrade::judge_errors,
              stored.key);
  return redirect_to(link_to(stored, "/class"));
}

Response regrade_submission(Visit& visit) {
  StoredSubmission submission =
      visit.database.ask([&](Session& session) { return visit.submission(session); });
  grade_again(visit.database, visit.author(), Regrade::submission, submission.key);
  submission.status = Status::queued;
  Session session = visit.database.snapshot();
  return show_submission(visit, session, submission, 202);
}

Response release_marks(Visit& visit) {
  const StoredAssignment stored =
      visit.database.ask(assignment_with_key, visit.subject().assignment);
  set_switch(visit.database, visit.author(), stored.key, "released",
             visit.field("released") == "yes");
  return redirect_to(link_to(stored, "/class#marks"));
}

Response worksheet_page(Visit& visit) try {
  const auto [stored, class_work] = visit.whole_class();
  if (visit.form.files.empty()) throw BadInput(tr("Choose a file."));
  const Upload& sheet = visit.form.files.front();
  const FilledWorksheet filled =
      fill_worksheet(sheet.content, plain_file_name(sheet.name), stored, class_work, 100);
  const std::vector<Text> lines = summary_of(filled);
  return render(visit, "message.html",
                {{"title", tr("Moodle's grading worksheet")},
                 {"message", lines.front()},
                 {"lines", std::vector(lines.begin() + 1, lines.end())},
                 {"saving", saving_link(stored.assignment().name + "-worksheet.csv", filled.csv)},
                 {"back", action(tr("The class"), link_to(stored, "/class"))}});
} catch (const BadInput& error) {
  return show_class(visit, error.message);
}

}  // namespace pedra::judge::server
