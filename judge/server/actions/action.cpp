#include "action.h"

#include "judge/basics/files/digest.h"
#include "judge/server/course/account.h"

namespace pedra::judge::server {

Action::Action(Database& database, Author who)
    : author(std::move(who)), transaction(database.transaction()) {
  transaction.query("lock_course");
}

Values Action::merge(Subject subject, Values current, const Edits& edits) {
  Values theirs;
  Text words;
  for (auto& [field, value] : current) {
    const auto edit = edits.find(field);
    if (edit == edits.end() || !edit->second.changes(value) || edit->second.value == value)
      continue;
    if (edit->second.seen.value_or(value) == value) {
      value = edit->second.value;
      continue;
    }
    theirs[field] = value;
    const auto last = last_change_to(transaction, subject, field);
    words = words + tr("{} has since changed \"{}\" to {}, and you gave {}.",
                       last && !last->author.empty() ? verbatim(last->author) : tr("Somebody"),
                       field_in_words(field), value_in_words(transaction, subject, field, value),
                       value_in_words(transaction, subject, field, edit->second.value));
  }
  if (!theirs.empty()) throw Conflict(words + tr("Save again to put yours in its place."), theirs);
  return current;
}

void Action::record(Subject subject, const Values& before, const Values& after, Key marked) {
  for (const auto& [field, value] : after) {
    const std::string old = before.contains(field) ? before.at(field) : "";
    if (old != value)
      add_change(transaction, {subject, field, old, value, author.name, at,
                               field.starts_with("mark-") ? marked : 0});
  }
}

Action::Grades Action::grades_in(Key assignment) {
  const StoredAssignment stored = assignment_with_key(transaction, assignment);
  Grades grades;
  for (const StudentWork& work : work_of_class(transaction, stored)) {
    // Until there are marks, the tests' score is all that there is to see.
    const std::optional<double> grade = grade_of(work, stored.assignment().rubric);
    if (grade || work.standing.score)
      grades[work.student.key] = {
          work.student.name + " (" + work.student.id + ")",
          grade ? decimal(*grade) : tr("no grade (tests {})", decimal(*work.standing.score))};
  }
  return grades;
}

void Action::watch_grades(Key assignment) {
  if (!watched_.contains(assignment)) watched_[assignment] = grades_in(assignment);
}

void Action::tell_of_grades(Key assignment, const Grades& before) {
  const Grades after = grades_in(assignment);
  const std::string title = assignment_with_key(transaction, assignment).title();
  Grades all = before;
  all.insert(after.begin(), after.end());
  for (const auto& one : all) {
    const auto in = [&](const Grades& grades) {
      return grades.contains(one.first) ? grades.at(one.first).second : tr("no grade");
    };
    if (in(before) != in(after))
      tell(tr("{}, in {}: from {} to {}.", one.second.first, title, in(before), in(after)));
  }
}

void Action::tell(Text effect, const std::string& gist) {
  gists_ += (gist.empty() ? effect.english : gist) + "\n";
  effects_.push_back(std::move(effect));
}

std::vector<Text> Action::commit() {
  for (const auto& [assignment, before] : watched_) tell_of_grades(assignment, before);
  const std::string digest = Digest().add(gists_).hex();
  if (author.wish == Author::Wish::ask_first && !effects_.empty() && author.confirmed != digest)
    throw Unconfirmed(effects_, digest);
  if (author.wish != Author::Wish::dry_run) transaction.commit();
  return effects_;
}

}  // namespace pedra::judge::server
