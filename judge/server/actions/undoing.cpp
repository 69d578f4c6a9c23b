#include "undoing.h"

#include "assignments.h"
#include "comments.h"
#include "people.h"
#include "students.h"

namespace pedra::judge::server {
namespace {

bool is_of_a_saved_comment(const std::string& field) {
  return field.starts_with("saved-") || field.starts_with("deduction-");
}

void put_back_in_work(Action& action, const Change& change) {
  const Subject subject = change.subject;
  const std::string& field = change.field;
  const std::string& before = change.before;
  action.watch_grades(subject.assignment);
  if (field.starts_with("comment-")) {
    set_comment(action.transaction, std::stoll(field.substr(field.find('-') + 1)), before);
    return action.record(
        subject, {{field, last_change_to(action.transaction, subject, field).value().after}},
        {{field, before}});
  }
  const StoredAssignment stored = assignment_with_key(action.transaction, subject.assignment);
  const StudentWork work =
      work_of(action.transaction, stored, person_with_key(action.transaction, subject.person));
  const Values values = values_of(work, stored.assignment().rubric);
  if (field.starts_with("mark-") && change.submission != work.counted_key())
    throw BadInput(tr("That mark was given to other work than attempt {}, which counts now.",
                      work.attempt_of(work.counted_key())));
  if (!values.contains(field)) throw BadInput(tr("The rubric no longer has that part."));
  Edits edits = {{field, {before}}};
  // A score needs its note.
  if (const auto note = last_change_to(action.transaction, subject, "note");
      field == "score" && !before.empty() && values.at("note").empty() && note)
    edits["note"] = {note->before};
  edit_student(action, {subject, edits, true});
}

}  // namespace

bool can_be_put_back(const Change& change) {
  const bool adds_a_person = change.field == "name" && change.before.empty();
  // One who is taken back needs a link, which their page gives.
  return !is_one_of(change.field, {"yaml", "files", "pdf", "dropped"}) && !adds_a_person;
}

bool is_for_assistants(const Change& change) {
  return change.field.starts_with("mark-") || change.field.starts_with("comment-") ||
         is_of_a_saved_comment(change.field);
}

void put_back(Database& database, const Author& author, const std::vector<Change>& changes) {
  Action action(database, author);
  for (const Change& change : changes) {
    const auto& [assignment, person] = change.subject;
    const std::string& field = change.field;
    const auto words = [&](const std::string& value) {
      return value_in_words(action.transaction, change.subject, field, value);
    };
    const std::string whose = person != 0
                                  ? person_with_key(action.transaction, person).name
                                  : assignment_with_key(action.transaction, assignment).title();
    action.tell(
        tr("{}: \"{}\" goes from {} back to {}.", whose, field_in_words(field),
           words(last_change_to(action.transaction, change.subject, field, change.submission)
                     .value()
                     .after),
           words(change.before)));
    const Edits edits = {{field, {change.before}}};
    if (assignment == 0) {
      edit_person(action, person, edits, nullptr);
    } else if (person != 0) {
      put_back_in_work(action, change);
    } else if (is_of_a_saved_comment(field)) {
      edit_saved_comments(action, assignment, edits);
    } else if (field == "published" || field == "released") {
      set_switch(action, assignment, field, change.before);
    } else {
      edit_details(action, assignment, edits);
    }
  }
  action.commit();
}

}  // namespace pedra::judge::server
