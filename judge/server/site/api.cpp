// Described in docs/api.md. Fields may be added; none may change.
#include <array>

#include "judge/basics/settings/quantities.h"
#include "judge/basics/text/json_text.h"
#include "judge/output/json.h"
#include "judge/server/course/calendar.h"
#include "judge/server/course/class_view.h"
#include "rendering.h"
#include "routes.h"

namespace pedra::judge::server {
namespace {

Json time_or_null(std::optional<Instant> time) { return time ? Json(in_utc(*time)) : Json(); }

Json described(const StoredSubmission& one, const StoredAssignment& stored, const Person& author,
               const Decision& decision) {
  const Terms terms(stored, decision);
  const bool is_graded = one.status == Status::graded;
  constexpr std::array statuses = {"queued", "grading", "graded"};
  return {{"id", one.key},
          {"assignment", stored.assignment().name},
          {"student", author.id},
          {"file", one.file_name},
          {"bytes", one.size.count},
          {"received", in_utc(one.at)},
          {"status", statuses.at(static_cast<std::size_t>(one.status))},
          {"verdict", is_graded ? Json(name_of(read_record<Row>(one.summary).verdict)) : Json()},
          {"score", is_graded ? or_null<Json>(one.score) : Json()},
          {"late_percent", terms.late_percent(one.at)},
          {"final_score", is_graded ? or_null<Json>(terms.worth(one)) : Json()},
          {"attachment", one.is_attachment}};
}

// With those of their teams.
std::vector<StoredSubmission> own_submissions(const Visit& visit, Session& session,
                                              const Selection& selection) {
  std::vector<StoredSubmission> all;
  for (const StoredAssignment& stored : visit.assignments(session)) {
    if (selection.assignment.value_or(stored.key) != stored.key) continue;
    for (StoredSubmission& one : work_of(session, stored, *visit.person).submissions) {
      if (one.key > selection.after) all.push_back(std::move(one));
    }
  }
  std::ranges::sort(all, {}, &StoredSubmission::key);
  all.resize(std::min(all.size(), static_cast<std::size_t>(selection.most)));
  return all;
}

Json sample_of(const Exam& exam) {
  if (exam.assignment.hides_sample) return {{"sample_input", nullptr}, {"sample_output", nullptr}};
  return {{"sample_input", exam.task().write_input(exam.sample.cases)},
          {"sample_output", exam.task().write_output(exam.sample)}};
}

}  // namespace

Response health(Visit& visit) {
  visit.is_api = true;
  visit.database.session().query("schema_version");
  return render_json(visit, {{"status", "ok"}});
}

Response api_assignments(Visit& visit) {
  Session session = visit.database.session();
  Json list = Json::array();
  for (const StoredAssignment& stored : visit.assignments(session)) {
    const Terms terms(stored, decision_about(session, stored.key, visit.person->key));
    list.push_back({{"name", stored.assignment().name},
                    {"title", stored.title()},
                    {"due", time_or_null(terms.due)},
                    {"counts", terms.deadline.counts == Counting::best ? "best" : "last"},
                    {"sample_input", nullptr},
                    {"sample_output", nullptr}});
    if (!stored.exam().is_list()) list.back().update(sample_of(stored.exam()));
    for (const auto& [name, weight, exam] : stored.exam().exercises)
      list.back()["exercises"]
          .emplace_back(sample_of(exam))
          .update({{"name", name}, {"weight", weight}});
  }
  return render_json(visit, {{"assignments", list}});
}

Response api_grades(Visit& visit) {
  Session session = visit.database.snapshot();
  const StoredAssignment stored = visit.assignment(session);
  const bool with_marks = visit.sees_marks(session, stored);
  const Rubric& rubric = stored.assignment().rubric;
  Json list = Json::array();
  for (const StudentWork& work : visit.is_staff() ? work_of_class(session, stored)
                                                  : std::vector{visit.own_work(session, stored)}) {
    const Row row = row_for(work, with_marks ? rubric : Rubric());
    list.push_back(
        {{"student", row.id},
         {"name", row.name},
         {"score", or_null<Json>(row.score)},
         {"verdict", outcome_name(row)},
         {"submission", work.standing.counted ? Json(work.standing.counted->key) : Json()},
         {"marks", row.marks},
         {"grade", or_null<Json>(rubric.empty() ? row.score : row.grade)},
         {"note", row.note}});
  }
  return render_json(visit, {{"grades", list}});
}

Response api_submissions(Visit& visit) {
  Session session = visit.database.snapshot();
  Selection selection{.most = 500};
  if (!visit.field("assignment").empty()) selection.assignment = visit.assignment(session).key;
  if (!visit.field("student").empty()) selection.person = visit.student(session).key;
  if (const std::string after = visit.field("after"); !after.empty())
    selection.after = static_cast<Key>(parse_whole(after, 0, INT64_MAX));
  const std::vector<StoredSubmission> page = visit.is_staff()
                                                 ? submissions_in(session, selection)
                                                 : own_submissions(visit, session, selection);
  // A page of everybody's is a run of keys, with hundreds of senders.
  const bool is_a_run = visit.is_staff() && !selection.person && !page.empty();
  auto people = is_a_run ? senders_between(session, page.front().key, page.back().key)
                         : std::map<Key, Person>();
  auto decisions = is_a_run ? decisions_between(session, page.front().key, page.back().key)
                            : std::map<Key, Decision>();
  std::map<Key, StoredAssignment> assignments;
  Json list = Json::array();
  for (const StoredSubmission& one : page) {
    if (!people.contains(one.person)) people[one.person] = person_with_key(session, one.person);
    if (!assignments.contains(one.assignment))
      assignments[one.assignment] = assignment_with_key(session, one.assignment);
    if (!is_a_run)
      decisions[one.key] = decision_about(session, one.assignment,
                                          visit.is_staff() ? one.person : visit.person->key);
    list.push_back(
        described(one, assignments[one.assignment], people.at(one.person), decisions[one.key]));
  }
  return render_json(visit, {{"submissions", list}, {"more", std::ssize(list) == selection.most}});
}

Response api_submission(Visit& visit) {
  Session session = visit.database.snapshot();
  return show_submission(visit, session, visit.submission(session), 200);
}

Response show_submission(Visit& visit, Session& session, const StoredSubmission& one, int status) {
  if (!visit.is_api) return redirect_to(link_to(one));
  const StoredAssignment stored = assignment_with_key(session, one.assignment);
  const StudentWork work = visit.work_with(session, one, stored);
  Json values = described(one, stored, person_with_key(session, one.person), work.terms.decision);
  values["lowered_from"] = or_null<Json>(score_lowered_by(work, one.key));
  values["report"] =
      one.status == Status::graded
          ? parsed_json(json_of(visit.report_on(session, one, stored), visit.language))
          : Json();
  Response response = render_json(visit, values, status);
  if (status == 201) response.headers.emplace_back("Location", "/api/v1" + link_to(one));
  return response;
}

}  // namespace pedra::judge::server
