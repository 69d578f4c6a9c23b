#include "student_record.h"

#include "judge/classroom/marks.h"
#include "judge/output/pages/student_page.h"
#include "judge/server/course/calendar.h"
#include "routes.h"
#include "statement.h"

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
    const Row summary = read_record<Row>(one.summary);
    values.update(
        {{"outcome", outcome_in_words(summary)}, {"tone", tone_of(summary.verdict, one.score)}});
  }
  return values;
}

std::optional<Instant> extension_in(const std::string& text, const StoredAssignment& stored,
                                    const Decision& before) {
  if (text.empty()) return std::nullopt;
  if (!stored.due) throw BadInput(tr("There is no deadline."));
  WallTime time = parse_wall_time(text);
  if (time.zone.empty()) time.zone = zone_of(stored.assignment().deadline);
  const Instant extension = instant_of(time);
  // The deadline may since have been moved past one that was granted.
  if (extension <= *stored.due && extension != before.extension)
    throw BadInput(
        tr("An extension must be after the deadline, {}.", date_in_words(time.zone, *stored.due)));
  return extension;
}

Decision decision_asked(const Visit& visit, const StoredAssignment& stored,
                        const StudentWork& work) {
  Decision decision{
      .extension = extension_in(visit.field("extension"), stored, work.terms.decision),
      .note = visit.field("note"),
      .made_at = now()};
  if (const std::string score = visit.field("score"); !score.empty()) {
    decision.score = parse_mark(score);
    if (decision.note.empty()) throw BadInput(tr("A score needs a note that says why."));
  }
  const std::string chosen = visit.field("counts");
  for (const StoredSubmission& one : work.submissions) {
    if (std::to_string(one.key) == chosen) decision.submission = one.key;
  }
  if (!chosen.empty() && !decision.submission)
    throw BadInput(tr("That submission is not this student's."));
  return decision;
}

// A partner follows in each part of the decision that the two had alike, and keeps the rest.
Decision following(Decision theirs, const Decision& before, const Decision& after) {
  if (theirs.extension == before.extension) theirs.extension = after.extension;
  if (theirs.submission == before.submission) theirs.submission = after.submission;
  if (theirs.score == before.score && theirs.note == before.note) {
    theirs.score = after.score;
    theirs.note = after.note;
    theirs.made_at = after.made_at;
  }
  return theirs;
}

std::vector<Field> decision_fields(const Visit& visit, const StoredAssignment& stored,
                                   const StudentWork& work,
                                   const std::vector<StudentWork>& partners) {
  const Decision& decision = work.terms.decision;
  const std::string zone = zone_of(work.terms.deadline);
  std::vector<Field> fields;
  if (stored.due)
    fields.push_back(
        time_field("extension", tr("Extend the deadline until"),
                   decision.extension ? picker_value(zone, *decision.extension, Moment::last) : "",
                   tr("In the time zone {}.", zone)));
  Field counts =
      attempt_field("counts", tr("The submission that counts"), work, decision.submission);
  counts.options.emplace(counts.options.begin(), "", tr("as the assignment says"));
  fields.push_back(counts);
  fields.push_back(
      {"score", tr("A score from 0 to 100, in place of the judge's"),
       decision.score ? decimal(*decision.score).in(visit.language) : "", "text",
       (stored.assignment().rubric.empty()
            ? Text()
            : tr("It replaces the score of the tests. The marks of the rubric still count.")) +
           (stored.due ? tr("The grade then has no late penalty.") : Text()),
       R"(inputmode="decimal")"});
  fields.push_back({"note",
                    tr("A note, which the student sees"),
                    decision.note,
                    "text",
                    {},
                    R"(maxlength="1000")"});
  const Text apart = names_among(partners, [&](const StudentWork& partner) {
    const Decision& theirs = partner.terms.decision;
    return std::tie(theirs.extension, theirs.submission, theirs.score, theirs.note) !=
           std::tie(decision.extension, decision.submission, decision.score, decision.note);
  });
  if (!partners.empty()) fields.push_back(alone_field(work, partners, apart));
  return as_typed(visit, fields);
}

Response show_student(Visit& visit, const Text& problem) {
  Session session = visit.database.snapshot();
  const StoredAssignment stored = visit.assignment(session);
  const StudentWork work = work_of(session, stored, visit.student(session));
  Json values = {{"title", work.student.name},
                 {"about", join(std::vector{work.student.id, stored.title()}, " · ")},
                 {"links",
                  {action(tr("The class"), link_to(stored, "/class")),
                   action(tr("Mark"), link_to(stored, work.student, "/marks"))}},
                 {"terms", terms_in_words(work.terms)},
                 {"history", history_values(visit, session, stored, work)},
                 {"problem", problem}};
  if (visit.is_instructor()) {
    const auto partners = stored.posting().teams
                              ? partners_of(work, stored, work_of_class(session, stored))
                              : std::vector<StudentWork>();
    values["form"] = {{"link", link_to(stored, work.student)},
                      {"fields", decision_fields(visit, stored, work, partners)}};
  }
  return render(visit, "student.html", values);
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

Field attempt_field(const std::string& name, const Text& label, const StudentWork& work,
                    std::optional<Key> chosen) {
  Field field{name, label, chosen ? std::to_string(*chosen) : "", "select"};
  for (const StoredSubmission& one : work.submissions)
    field.options.emplace_back(std::to_string(one.key), tr("Attempt {}", work.attempt_of(one.key)) +
                                                            tr("({})", one.file_name));
  return field;
}

Response student_record_page(Visit& visit) { return show_student(visit, {}); }

Response save_decision(Visit& visit) try {
  Session transaction = visit.database.transaction();
  const StoredAssignment stored = visit.assignment(transaction);
  const StudentWork work = work_of(transaction, stored, visit.student(transaction));
  const Decision decision = decision_asked(visit, stored, work);
  if (stored.posting().teams && visit.field("alone").empty()) {
    for (const StudentWork& partner : partners_of(work, stored, work_of_class(transaction, stored)))
      decide(transaction, stored.key, partner.student.key,
             following(partner.terms.decision, work.terms.decision, decision));
  }
  decide(transaction, stored.key, work.student.key, decision);
  transaction.commit();
  return redirect_to(link_to(stored, work.student));
} catch (const BadInput& error) {
  return show_student(visit, tr("Nothing was saved: {}", error.message));
}

}  // namespace pedra::judge::server
