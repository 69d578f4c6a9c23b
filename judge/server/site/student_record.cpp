#include "student_record.h"

#include "judge/basics/settings/quantities.h"
#include "judge/basics/text/printable.h"
#include "judge/classroom/marks.h"
#include "judge/output/pages/student_page.h"
#include "judge/server/actions/students.h"
#include "judge/server/course/attempts.h"
#include "routes.h"
#include "statement.h"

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

// In the zone that the form showed.
std::string read_extension(const Visit& visit, const std::string& zone, const std::string& typed) {
  WallTime time = parse_wall_time(typed);
  if (time.zone.empty())
    time.zone = visit.field("zone").empty()
                    ? zone
                    : parse_wall_time(typed + " " + visit.field("zone")).zone;
  return in_utc(instant_of(time));
}

Field extension_field(const std::string& zone, std::optional<Instant> extension) {
  return time_field("extension", tr("Extend the deadline until"),
                    extension ? picker_value(zone, *extension, Moment::last) : "",
                    tr("In the time zone {}.", zone));
}

Response show_extensions(Visit& visit, const Text& problem) {
  const auto [stored, class_work] = visit.whole_class();
  const std::string zone = zone_of(stored.assignment().deadline);
  Json values = {
      {"title", tr("Extensions")},
      {"about",
       verbatim(stored.title() + ".") + due_in_words(Terms(stored, {})) +
           (stored.posting().teams ? tr("Each student's team gets the extension too.") : Text())},
      {"links", Json::array({action(tr("The class"), link_to(stored, "/class"))})},
      {"problem", problem},
      {"zone", zone},
      {"fields", as_typed(visit, {extension_field(zone, {})})}};
  for (const StudentWork& work : class_work) {
    const std::string name = "student-" + std::to_string(work.student.key);
    const auto& until = work.terms.decision.extension;
    values["students"].push_back(
        {{"name", name},
         {"label", label_of(work.student)},
         {"is_chosen", !visit.field(name).empty()},
         {"has", until ? tr("Extended until {}.", date_in_words(zone, *until)) : Text()}});
  }
  return render(visit, "extensions.html", values);
}

std::vector<Field> decision_fields(const Visit& visit, const StoredAssignment& stored,
                                   const StudentWork& work, std::vector<StudentWork> partners) {
  const Decision& decision = work.terms.decision;
  std::vector<Field> fields;
  if (stored.due)
    fields.push_back(extension_field(zone_of(work.terms.deadline), decision.extension));
  const Values values = values_of(work, {});
  if (stored.posting().attempts.count > 0)
    fields.push_back({"more_attempts",
                      tr("More attempts"),
                      values.at("more_attempts"),
                      "number",
                      {},
                      R"(min="0" max="1000")"});
  Field counts =
      attempt_field("counts", tr("The submission that counts"), work, decision.submission);
  counts.options.emplace(counts.options.begin(), "", tr("as the assignment says"));
  for (const StoredSubmission& one : unshared_with(work, partners))
    counts.options.emplace_back(std::to_string(one.key),
                                tr("their team's {}, which they will then see", one.file_name));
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
  std::erase_if(partners, [&](const StudentWork& partner) {
    return !are_teammates(partner.student, work.student);
  });
  const Text apart = names_among(partners, [&](const StudentWork& partner) {
    return values_of(partner, {}) != values || partner.counted_key() != work.counted_key();
  });
  if (!partners.empty()) fields.push_back(alone_field(work, partners, apart));
  return as_typed(visit, fields, values);
}

Response show_student(Visit& visit, const Text& problem) {
  Session session = visit.database.snapshot();
  const StoredAssignment stored = visit.assignment(session);
  const StudentWork work = work_of(session, stored, visit.student(session));
  Json values = {
      {"title", work.student.name},
      {"about", join(std::vector{work.student.id, stored.title()}, " · ")},
      {"links",
       {action(tr("The class"), link_to(stored, "/class")),
        action(tr("Mark"), link_to(stored, work.student, "/marks")),
        action(tr("History"), link_to_history(stored.assignment().name, work.student.id))}},
      {"terms", due_in_words(work.terms) + terms_in_words(work.terms)},
      {"history", history_values(visit, session, stored, work)},
      {"problem", problem}};
  if (visit.is_instructor()) {
    const std::vector<StudentWork> partners = partners_of(session, stored, work);
    values["form"] = {{"link", link_to(stored, work.student)},
                      {"zone", zone_of(work.terms.deadline)},
                      {"partners", keys_of(partners)},
                      {"fields", decision_fields(visit, stored, work, partners)}};
  }
  return render(visit, "student.html", values);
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

Response student_record_page(Visit& visit) { return show_student(visit, {}); }

Response save_decision(Visit& visit) try {
  const Subject subject = visit.subject();
  const StoredAssignment stored = visit.database.ask(assignment_with_key, subject.assignment);
  const Edits edits = visit.edits(
      values_of({{}, Terms(stored, {})}, {}),
      [&](const std::string& name, const std::string& typed) {
        if (name == "extension")
          return read_extension(visit, zone_of(stored.assignment().deadline), typed);
        if (name == "more_attempts")
          return parse_whole(typed, 0, 1000) == 0 ? ""
                                                  : std::to_string(parse_whole(typed, 0, 1000));
        return name == "score" ? read_mark(visit, name, typed) : printable(typed);
      });
  edit_student(visit.database, visit.author(),
               {.subject = subject,
                .edits = edits,
                .is_alone = !visit.field("alone").empty(),
                .partners = visit.field_if_sent("partners")});
  return redirect_to(link_to(stored, Person{.id = visit.field("student")}));
} catch (const BadInput& error) {
  return show_student(visit, visit.refusal(error));
}

Response extensions_page(Visit& visit) { return show_extensions(visit, {}); }

Response save_extensions(Visit& visit) try {
  const StoredAssignment stored =
      visit.database.ask(assignment_with_key, visit.subject().assignment);
  std::vector<Key> students;
  for (const Person& student : visit.database.ask(students_in)) {
    if (!visit.field("student-" + std::to_string(student.key)).empty())
      students.push_back(student.key);
  }
  if (students.empty() || visit.field("extension").empty())
    throw BadInput(tr("Give a date, and tick at least one student."));
  extend_deadline(
      visit.database, visit.author(), stored.key, students,
      read_extension(visit, zone_of(stored.assignment().deadline), visit.field("extension")));
  return redirect_to(link_to(stored, "/extensions"));
} catch (const BadInput& error) {
  return show_extensions(visit, visit.refusal(error));
}

}  // namespace pedra::judge::server
