#include "history.h"

#include "judge/output/pages/student_page.h"
#include "judge/server/course/calendar.h"

namespace pedra::judge::server {
namespace {

Text score_in_words(const Standing& standing) {
  if (standing.score) return decimal(*standing.score) + verbatim("/ 100");
  if (!standing.counted) return tr("no submission");
  return standing.counted->has_result() ? tr("waiting for the instructor") : tr("being graded");
}

Json history_row(const StudentWork& work, const StoredSubmission& one) {
  const double late = work.terms.late_percent(one.at);
  const bool counts =
      late < 100 && work.standing.score && !work.terms.decision.score && work.counts(one.key);
  Json values = {{"link", link_to(one)},
                 {"number", tr("Attempt {}", work.attempt_of(one.key))},
                 {"file", one.file_name},
                 {"time", date_in_words(zone_of(work.terms.deadline), one.at, true)},
                 {"late", late > 0 ? tr("late, -{}%", decimal(late)) : Text()},
                 {"worth", one.score ? decimal(*work.terms.worth(one)) : verbatim("-")},
                 {"counts", counts ? tr("counts") : Text()},
                 {"outcome", one.status == Status::queued ? tr("queued") : tr("being graded")},
                 {"tone", "faint"}};
  if (one.is_attachment && !counts) {
    values.update({{"outcome", tr("attachment")}, {"worth", "-"}});
  } else if (one.has_result()) {
    const Row summary = read_summary(one.summary);
    values.update(
        {{"outcome", outcome_in_words(summary)}, {"tone", tone_of(summary.verdict, one.score)}});
  }
  return values;
}

}  // namespace

Text grade_in_words(const StudentWork& work, const Rubric& rubric, bool with_marks) {
  if (Text whole = rubric_grade_in_words(work, rubric); with_marks && !whole.empty()) return whole;
  const Text score = score_in_words(work.standing);
  return rubric.empty() ? tr("Grade: {}", score) : tr("Tests: {}", score);
}

Json history_values(const Visit& visit, Session& session, const StoredAssignment& stored,
                    const StudentWork& work) {
  const bool with_marks = visit.sees_marks(session, stored);
  const auto& counted = work.standing.counted;
  const Rubric& rubric = stored.assignment().rubric;
  Json values = {{"grade", grade_in_words(work, rubric, with_marks)},
                 {"remarks", remarks_on(work)},
                 {"better", better_submission_in(work)},
                 {"any", !work.submissions.empty()},
                 {"waiting", false},
                 {"rows", Json::array()}};
  for (auto one = work.submissions.rbegin(); one != work.submissions.rend(); ++one) {
    Json& row = values["rows"].emplace_back(history_row(work, *one));
    if (one->person != work.student.key) row["sender"] = person_with_key(session, one->person).name;
    if (one->status != Status::graded) values["waiting"] = true;
    // Staff may have commented on an attempt before a later one came.
    if (const std::size_t count = with_marks && counted ? comments_on(session, one->key).size() : 0;
        count > 0)
      row["comments"] = action(tr("Comments: {}", count), link_to(*one, "/source"));
  }
  return values;
}

Field alone_field(const StudentWork& work, const std::vector<StudentWork>& partners,
                  const Text& apart) {
  return {"alone", tr("Only for {}, and not for {}", work.student.name, names_among(partners)), "",
          "checkbox",
          apart.empty() ? Text() : tr("Values that differ from these are kept for: {}.", apart)};
}

}  // namespace pedra::judge::server
