// The instructor's decisions about one student, and extensions for several.
#include "judge/basics/settings/quantities.h"
#include "judge/basics/text/printable.h"
#include "judge/server/actions/students.h"
#include "routes.h"
#include "statement.h"
#include "student_record.h"

namespace pedra::judge::server {
namespace {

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
