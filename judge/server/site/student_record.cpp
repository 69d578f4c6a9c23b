#include "student_record.h"

#include "judge/classroom/marks.h"
#include "judge/output/pages/student_page.h"
#include "judge/server/course/attempts.h"

namespace pedra::judge::server {
namespace {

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
  if (one.is_unreadable) {
    values.update(
        {{"outcome", tr("could not be opened")}, {"tone", "bad"}, {"worth", "-"}, {"counts", ""}});
  } else if (one.is_attachment) {
    values.update({{"outcome", tr("attachment")}, {"worth", "-"}, {"counts", ""}});
  } else if (one.has_result()) {
    const Row summary = read_record<Row>(one.summary);
    values.update(
        {{"outcome", outcome_in_words(summary)}, {"tone", tone_of(summary.verdict, one.score)}});
  }
  return values;
}

// The one thing for the student to do.
Json next_step(const StoredAssignment& stored, const StudentWork& work, const Json& comments) {
  const auto& [counted, score, awaited] = work.standing;
  const bool can_send = work.terms.late_percent(now()) < 100 &&
                        !allowance_of(work, stored.posting().attempts, now()).is_spent();
  const auto is_waiting = [](const StoredSubmission& one) { return !one.has_result(); };
  if (std::ranges::any_of(work.submissions, is_waiting))
    return action(tr("Wait for the result. You may close this page."), "");
  if (!work.submissions.empty() && work.submissions.back().is_unreadable)
    return action(tr("Your last upload could not be opened. See why."),
                  link_to(work.submissions.back()));
  if (!comments.is_null()) return action(tr("Read the comments on your code."), comments["link"]);
  if (can_send && (!counted || counted->is_attachment) && !work.terms.decision.score)
    return action(tr("Send your program."), "#upload");
  if (counted && counted->score && counted->score < 100.0 && !counted->is_attachment &&
      !work.terms.decision.score)
    return action(
        can_send ? tr("See what failed, mend it, and send it again.") : tr("See what failed."),
        link_to(*counted));
  const bool is_pending = (counted || score) && !grade_of(work, stored.assignment().rubric);
  return action(is_pending ? tr("Wait for your instructor. The grade is not complete yet.")
                           : tr("There is nothing more to do."),
                "");
}

}  // namespace

Json history_values(const Visit& visit, Session& session, const StoredAssignment& stored,
                    const StudentWork& work) {
  const Rubric& rubric = stored.assignment().rubric;
  Json values = {{"grade", grade_in_words(work, rubric)},
                 {"account", account_of(work, rubric)},
                 {"better", better_submission_in(work)},
                 {"any", !work.submissions.empty()},
                 {"waiting", false},
                 {"rows", Json::array()}};
  Json comments;
  for (auto one = work.submissions.rbegin(); one != work.submissions.rend(); ++one) {
    Json& row = values["rows"].emplace_back(history_row(work, *one));
    if (one->person != work.student.key) row["sender"] = person_with_key(session, one->person).name;
    if (one->status != Status::graded) values["waiting"] = true;
    // Staff may have commented on an attempt before a later one came.
    if (const std::size_t count = visit.comments(session, stored, *one).size(); count > 0) {
      row["comments"] = action(tr("Comments: {}", count), link_to(*one, "/source"));
      if (work.counts(one->key)) comments = row["comments"];
    }
  }
  if (work.student.key == visit.person->key) values["next"] = next_step(stored, work, comments);
  return values;
}

std::string read_mark(const Visit& visit, const std::string& field, const std::string& typed) try {
  const double mark = parse_mark(typed);
  if (mark > 0 && mark <= 10 && !has_a_scale(typed) &&
      as_value(mark) != visit.field("was-" + field))
    throw BadInput(tr("this is out of 100. Write {} if it is out of 10, or else {}.", typed + "/10",
                      typed + "/100"));
  return as_value(mark);
} catch (const BadInput& error) {
  throw BadInput(tr("{}: {}", field_in_words(field), error.message));
}

Field alone_field(const StudentWork& work, const std::vector<StudentWork>& partners,
                  const Text& apart) {
  return {"alone", tr("Only for {}, and not for {}", work.student.name, names_among(partners)), "",
          "checkbox",
          apart.empty() ? Text() : tr("Values that differ from these are kept for: {}.", apart)};
}

Field attempt_field(const std::string& name, const Text& label, const StudentWork& work,
                    std::optional<Key> chosen) {
  Field field{name, label, chosen ? std::to_string(*chosen) : "", "select"};
  for (const StoredSubmission& one : work.submissions)
    field.options.emplace_back(std::to_string(one.key), tr("Attempt {}", work.attempt_of(one.key)) +
                                                            tr("({})", one.file_name));
  return field;
}

}  // namespace pedra::judge::server
