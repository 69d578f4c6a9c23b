// Described in docs/api.md. Fields may be added; none may change.
#include <array>

#include "judge/assignment/quantities.h"
#include "judge/report/json.h"
#include "judge/server/course/calendar.h"
#include "judge/server/course/class_view.h"
#include "reference/cases.h"
#include "rendering.h"
#include "routes.h"
#include "task.h"

namespace pedra::judge::server {
namespace {

Json number_or_null(std::optional<double> number) { return number ? Json(*number) : Json(); }

Json time_or_null(std::optional<Instant> time) { return time ? Json(in_utc(*time)) : Json(); }

Json described(const Received& one, const Posted& posted, const Person& author,
               const Terms& terms) {
  constexpr std::array statuses = {"queued", "grading", "graded"};
  return {
      {"id", one.key},
      {"assignment", posted.assignment().name},
      {"student", author.id},
      {"file", one.file_name},
      {"bytes", one.size.count},
      {"received", in_utc(one.at)},
      {"status", statuses.at(static_cast<std::size_t>(one.status))},
      {"verdict",
       one.status == Status::graded ? Json(name_of(read_summary(one.summary).verdict)) : Json()},
      {"score", number_or_null(one.score)},
      {"late_percent", terms.late_percent(one.at)},
      {"final_score", number_or_null(terms.worth(one))}};
}

Json described(Session& session, const Received& one, const Posted& posted) {
  return described(one, posted, person_with_key(session, one.person),
                   Terms(posted, decision_about(session, posted.key, one.person)));
}

}  // namespace

Response api_assignments(Visit& visit) {
  Session session = visit.database.session();
  Json list = Json::array();
  for (const Posted& posted : all_assignments(session)) {
    const Terms terms(posted, decision_about(session, posted.key, visit.person->key));
    list.push_back({{"name", posted.assignment().name},
                    {"due", time_or_null(terms.due)},
                    {"counts", terms.deadline.counts == Counting::best ? "best" : "last"},
                    {"sample_input", format_cases(posted.exam.sample.cases)},
                    {"sample_output", sample_answers(posted.exam)}});
  }
  return render_json(visit, {{"assignments", list}});
}

Response api_grades(Visit& visit) {
  Session session = visit.database.snapshot();
  const Posted posted = visit.assignment(session);
  Json list = Json::array();
  for (const Seat& seat : visit.is_instructor()
                              ? seats_in(session, posted)
                              : std::vector{seat_of(session, posted, *visit.person)}) {
    const Row row = row_for(seat);
    list.push_back(
        {{"student", row.id},
         {"name", row.name},
         {"score", number_or_null(row.score)},
         {"verdict", outcome_name(row)},
         {"submission", seat.standing.counted ? Json(seat.standing.counted->key) : Json()},
         {"note", row.note}});
  }
  return render_json(visit, {{"grades", list}});
}

Response api_submissions(Visit& visit) {
  Session session = visit.database.session();
  Selection selection{.most = 500};
  if (!visit.field("assignment").empty()) selection.assignment = visit.assignment(session).key;
  if (!visit.is_instructor()) selection.person = visit.person->key;
  if (!visit.field("student").empty()) selection.person = visit.student(session).key;
  if (const std::string after = visit.field("after"); !after.empty())
    selection.after = static_cast<Key>(parse_whole(after, 0, INT64_MAX));
  std::map<Key, Posted> assignments;
  Json list = Json::array();
  for (const Received& one : submissions_in(session, selection)) {
    if (!assignments.contains(one.assignment))
      assignments[one.assignment] = assignment_with_key(session, one.assignment);
    list.push_back(described(session, one, assignments[one.assignment]));
  }
  return render_json(visit, {{"submissions", list}, {"more", std::ssize(list) == selection.most}});
}

Response api_submission(Visit& visit) {
  Session session = visit.database.snapshot();
  return show_submission(visit, session, visit.submission(session).key, 200);
}

Response show_submission(Visit& visit, Session& session, Key submission, int status) {
  const Received one = find_submission(session, submission).value();
  if (!visit.is_api) return redirect_to(link_to(one));
  const Posted posted = assignment_with_key(session, one.assignment);
  Json values = described(session, one, posted);
  values["report"] =
      one.status == Status::graded
          ? Json::parse(json_of(visit.report_on(session, one, posted), visit.language))
          : Json();
  Response response = render_json(visit, values, status);
  if (status == 201) response.headers.emplace_back("Location", "/api/v1" + link_to(one));
  return response;
}

}  // namespace pedra::judge::server
