#include "class_view.h"

#include "calendar.h"

namespace pedra::judge::server {

Seat seat_of(Session& session, const Posted& posted, Person student) {
  const Key key = student.key;
  Seat seat{std::move(student), Terms(posted, decision_about(session, posted.key, key)),
            submissions_in(session, {posted.key, key})};
  seat.standing = standing_of(seat.submissions, seat.terms);
  return seat;
}

std::vector<Seat> seats_in(Session& session, const Posted& posted) {
  std::map<Key, Decision> decisions = decisions_in(session, posted.key);
  std::map<Key, std::vector<Received>> submissions;
  for (Received& one : submissions_in(session, {posted.key}))
    submissions[one.person].push_back(std::move(one));
  std::vector<Seat> seats;
  for (Person& person : everyone(session)) {
    if (person.role != Role::student) continue;
    const Key key = person.key;
    Seat seat{std::move(person), Terms(posted, decisions[key]), std::move(submissions[key])};
    seat.standing = standing_of(seat.submissions, seat.terms);
    seats.push_back(std::move(seat));
  }
  return seats;
}

Text remarks_on(const Seat& seat) {
  const Terms& terms = seat.terms;
  Text remarks;
  if (terms.due && terms.due == terms.decision.extension)
    remarks = tr("Extended until {}.", shown_in(zone_of(terms.deadline), *terms.due));
  if (const auto& counted = seat.standing.counted; counted && !terms.decision.score) {
    if (const double late = terms.late_percent(counted->at); late > 0)
      remarks = remarks + tr("Late: it loses {}% of its score.", decimal(late));
    if (seat.standing.so_far) {
      remarks = remarks + tr("Submission {} has no score, and could beat the best so far, {}.",
                             counted->key, decimal(*seat.standing.so_far));
    }
  }
  if (terms.decision.score) remarks = remarks + tr("The instructor set the score.");
  if (terms.decision.note.empty()) return remarks;
  return remarks + tr("From the instructor: {}", terms.decision.note);
}

Row row_for(const Seat& seat) {
  const auto& counted = seat.standing.counted;
  Row row{.stage = counted ? Stage::pending : Stage::missing};
  if (counted && counted->status == Status::graded) row = read_summary(counted->summary);
  row.id = seat.student.id;
  row.name = seat.student.name;
  row.score = seat.standing.score;
  row.note = remarks_on(seat);
  row.feedback = join(std::vector{row.feedback, row.note}, "; ");
  std::erase_if(row.concerns, [](const auto& item) { return item.first == Concern::judge_error; });
  // The instructor hears of each, whether or not it is the one that counts.
  for (const Received& one : seat.submissions) {
    if (one.status != Status::graded || one.score) continue;
    row.concerns.emplace_back(
        Concern::judge_error,
        tr("submission {}: {}", one.key, read_summary(one.summary).concerns.at(0).second));
  }
  return row;
}

ClassReport class_report(const Posted& posted, const std::vector<Seat>& seats) {
  ClassReport report{.assignment = posted.assignment().name,
                     .seed = posted.assignment().seed,
                     .tests_digest = posted.exam.digest,
                     .strategies = posted.assignment().program.strategies,
                     .is_enrolment = true};
  for (const testsets::Group& group : posted.exam.groups) report.groups.push_back(group.name);
  for (const Seat& seat : seats) report.rows.push_back(row_for(seat));
  return report;
}

}  // namespace pedra::judge::server
