// The fields that actions change, and their values, in words.
#include "action.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/printable.h"
#include "judge/server/course/class_work.h"

namespace pedra::judge::server {

Text field_in_words(const std::string& field) {
  static const std::map<std::string, Text> names = {{"title", tr("Title")},
                                                    {"statement", tr("Statement")},
                                                    {"pdf", tr("The statement (PDF)")},
                                                    {"opens", tr("Opens")},
                                                    {"deadline", tr("Deadline")},
                                                    {"late", tr("Late work loses")},
                                                    {"counts", tr("The submission that counts")},
                                                    {"attempts", tr("Attempts")},
                                                    {"teams", tr("Teams")},
                                                    {"yaml", tr("The assignment file")},
                                                    {"files", tr("Files")},
                                                    {"published", tr("Published")},
                                                    {"released", tr("Marks released")},
                                                    {"extension", tr("Extension")},
                                                    {"score", tr("Score")},
                                                    {"note", tr("Note")},
                                                    {"more_attempts", tr("More attempts")},
                                                    {"comment", tr("Comment")},
                                                    {"saved", tr("Saved comment")},
                                                    {"deduction", tr("Deduction")},
                                                    {"name", tr("Name")},
                                                    {"email", tr("Email")},
                                                    {"role", tr("Role")},
                                                    {"team", tr("Team")},
                                                    {"dropped", tr("Dropped")}};
  const std::string kind = field.substr(0, field.find('-'));
  return kind == "mark" ? tr("Mark for {}", field.substr(kind.size() + 1)) : names.at(kind);
}

Text value_in_words(Session& session, Subject subject, const std::string& field,
                    const std::string& value) {
  static const std::map<std::string, Text> choices = {{"yes", tr("yes")},
                                                      {"no", tr("no")},
                                                      {"best", tr("the best")},
                                                      {"last", tr("the last")},
                                                      {"student", tr("student")},
                                                      {"assistant", tr("assistant")},
                                                      {"instructor", tr("instructor")}};
  if (value.empty()) return tr("nothing");
  if (is_one_of(field, {"deadline", "opens", "extension"})) {
    const WallTime time = parse_wall_time(value, field == "opens" ? Moment::first : Moment::last);
    const Deadline deadline =
        assignment_with_key(session, subject.assignment).assignment().deadline;
    return date_in_words(field == "extension" ? zone_of(deadline) : time.zone, instant_of(time));
  }
  if (field == "late") return in_words(parse_late_penalty(value));
  if (field == "attempts") return in_words(parse_attempts(value));
  if (field == "score" || field.starts_with("mark-") || field.starts_with("deduction-"))
    return {value, replaced(value, ".", ",")};
  if (field == "counts" && subject.person != 0) {
    const StudentWork work = work_of(session, assignment_with_key(session, subject.assignment),
                                     person_with_key(session, subject.person));
    return tr("Attempt {}", work.attempt_of(std::strtoll(value.c_str(), nullptr, 10)));
  }
  if (is_one_of(field, {"counts", "teams", "published", "released", "role", "dropped"}) &&
      choices.contains(value))
    return choices.at(value);
  return verbatim('"' + abridge(printable(replaced(value, "\n", " ")), 160) + '"');
}

}  // namespace pedra::judge::server
