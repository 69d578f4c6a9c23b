#include "students.h"

#include <set>

#include "comments.h"
#include "judge/basics/settings/quantities.h"
#include "judge/classroom/marks.h"

namespace pedra::judge::server {
namespace {

const std::string mark_prefix = "mark-";

std::optional<double> mark_in(const std::string& value) {
  return value.empty() ? std::nullopt : std::optional(parse_mark(value));
}

Decision decision_from(const Values& values, const StoredAssignment& stored,
                       const Decision& decision, Instant at) {
  const std::string& until = values.at("extension");
  const auto extension =
      until.empty() ? std::nullopt : std::optional(instant_of(parse_wall_time(until)));
  // The deadline may since have been moved past one that was granted.
  if (extension && extension != decision.extension) {
    if (!stored.due) throw BadInput(tr("There is no deadline."));
    if (extension <= stored.due)
      throw BadInput(tr("An extension must be after the deadline, {}.",
                        date_in_words(zone_of(stored.assignment().deadline), *stored.due)));
  }
  const auto whole = [&](const char* field, std::uint64_t most) {
    return values.at(field).empty()
               ? std::nullopt
               : std::optional(static_cast<Key>(parse_whole(values.at(field), 0, most)));
  };
  const std::optional<double> score = mark_in(values.at("score"));
  const std::optional<Key> chosen = whole("counts", INT64_MAX);
  const bool is_decided_anew = score != decision.score || chosen != decision.submission;
  return {extension,
          score,
          values.at("note"),
          chosen,
          is_decided_anew ? at : decision.made_at,
          whole("more_attempts", 1000).value_or(0)};
}

void store_values(Action& action, const StoredAssignment& stored, const StudentWork& work,
                  const Values& after, Key latest) {
  const Key person = work.student.key;
  const Values before = values_of(work, stored.assignment().rubric);
  bool is_decided = false;
  for (const auto& [field, value] : after) {
    if (before.at(field) == value) continue;
    is_decided |= !field.starts_with(mark_prefix);
    if (!field.starts_with(mark_prefix)) continue;
    const std::string part = field.substr(mark_prefix.size());
    if (value.empty()) clear_mark(action.transaction, stored.key, person, part, work.counted_key());
    if (!value.empty())
      set_mark(action.transaction, stored.key, person, part,
               {parse_mark(value), work.counted_key(), latest});
  }
  if (is_decided) {
    const Decision decision = decision_from(after, stored, work.terms.decision, action.at);
    if (decision.submission && work.attempt_of(*decision.submission) == 0)
      share_with(action.transaction, *decision.submission, person);
    decide(action.transaction, stored.key, person, decision);
  }
  action.record({stored.key, person}, before, after, work.counted_key());
}

// Dates and attempts go with the team as it is now, and marks with the work. A score needs both.
Values following(const StudentWork& partner, const StudentWork& work, Values theirs,
                 const Values& before, const Values& after) {
  const bool is_a_teammate = are_teammates(partner.student, work.student);
  const bool shares = partner.counted_key() == work.counted_key();
  const bool has_the_same_score =
      theirs["score"] == before.at("score") && theirs["note"] == before.at("note");
  for (auto& [field, value] : theirs) {
    if (before.at(field) == after.at(field)) continue;
    bool follows = value == before.at(field);
    if (field == "extension" || field == "more_attempts") {
      follows = is_a_teammate && (follows || (field == "extension" && value < after.at(field)));
    } else if (field.starts_with(mark_prefix)) {
      follows &= shares;
    } else if (field == "counts") {
      follows &= is_a_teammate && shares &&
                 (after.at(field).empty() || partner.attempt_of(std::stoll(after.at(field))) > 0);
    } else {
      follows = has_the_same_score && is_a_teammate && shares;
    }
    if (follows) value = after.at(field);
  }
  return theirs;
}

void check_values(const Values& before, const Values& after, const StudentWork& work,
                  const std::vector<StudentWork>& partners) {
  if (after.at("score") != before.at("score") && !after.at("score").empty() &&
      after.at("note").empty())
    throw BadInput(tr("A score needs a note that says why."));
  const std::string& chosen = after.at("counts");
  const auto is_chosen = [&](const StoredSubmission& one) {
    return std::to_string(one.key) == chosen;
  };
  if (chosen != before.at("counts") && !chosen.empty() &&
      std::ranges::none_of(work.submissions, is_chosen) &&
      std::ranges::none_of(unshared_with(work, partners), is_chosen))
    throw BadInput(tr("That submission is not this student's."));
}

}  // namespace

Values values_of(const StudentWork& work, const Rubric& rubric) {
  const Decision& decision = work.terms.decision;
  Values values = {
      {"extension", decision.extension ? in_utc(*decision.extension) : ""},
      {"counts", decision.submission ? std::to_string(*decision.submission) : ""},
      {"score", as_value(decision.score)},
      {"note", decision.note},
      {"more_attempts", decision.more_attempts == 0 ? "" : std::to_string(decision.more_attempts)}};
  for (const std::string& part : marked_parts(rubric))
    values[mark_prefix + part] = work.marks.contains(part) ? as_value(work.marks.at(part)) : "";
  return values;
}

std::vector<StoredSubmission> unshared_with(const StudentWork& work,
                                            const std::vector<StudentWork>& partners) {
  std::vector<StoredSubmission> all;
  for (const StudentWork& partner : partners) {
    const Key key = partner.counted_key();
    if (key != 0 && work.attempt_of(key) == 0 &&
        std::ranges::count(all, key, &StoredSubmission::key) == 0)
      all.push_back(*partner.standing.counted);
  }
  return all;
}

std::string keys_of(const std::vector<StudentWork>& people) {
  std::string keys;
  for (const StudentWork& one : people) keys += std::to_string(one.student.key) + ",";
  return keys;
}

void edit_student(Action& action, const StudentEdit& edit) {
  Session& transaction = action.transaction;
  const StoredAssignment stored = assignment_with_key(transaction, edit.subject.assignment);
  const Rubric& rubric = stored.assignment().rubric;
  const StudentWork work =
      work_of(transaction, stored, person_with_key(transaction, edit.subject.person));
  if (edit.counted.value_or(work.counted_key()) != work.counted_key())
    throw BadInput(tr("Attempt {} counts now, and is the one shown below. Read it, and save again.",
                      work.attempt_of(work.counted_key())));
  const std::vector<StudentWork> partners = partners_of(transaction, stored, work);
  if (!edit.is_alone && edit.partners.value_or(keys_of(partners)) != keys_of(partners))
    throw BadInput(tr("The team has changed. See whom this is for now, and save again."));
  const Values before = values_of(work, rubric);
  const Values after = action.merge(edit.subject, before, edit.edits);
  check_values(before, after, work, partners);
  const Key latest =
      edit.latest.value_or(work.submissions.empty() ? 0 : work.submissions.back().key);
  store_values(action, stored, work, after, latest);
  if (edit.latest)
    note_as_read(transaction, stored.key, work.student.key, work.counted_key(), latest);
  for (const StudentWork& partner : edit.is_alone ? std::vector<StudentWork>() : partners) {
    store_values(action, stored, partner,
                 following(partner, work, values_of(partner, rubric), before, after), latest);
    if (edit.latest && partner.counts(work.counted_key()))
      note_as_read(transaction, stored.key, partner.student.key, work.counted_key(), latest);
  }
  if (edit.comment_to_remove != 0)
    remove_comment(action, edit.subject, work, edit.comment_to_remove);
  if (!edit.comment) return;
  Comment comment = *edit.comment;
  comment.submission = work.counted_key();
  comment.only_for = edit.is_alone ? work.student.key : 0;
  give_comment(action, edit.subject, comment, edit.saves_it);
}

void edit_student(Database& database, const Author& author, const StudentEdit& edit) {
  Action action(database, author);
  edit_student(action, edit);
  action.commit();
}

void extend_deadline(Database& database, const Author& author, Key assignment,
                     const std::vector<Key>& students, const std::string& until) {
  Action action(database, author);
  action.watch_grades(assignment);
  const StoredAssignment stored = assignment_with_key(action.transaction, assignment);
  const std::set<Key> chosen(students.begin(), students.end());
  const std::vector<StudentWork> class_work = work_of_class(action.transaction, stored);
  std::set<std::string> teams;
  for (const StudentWork& work : class_work) {
    if (stored.posting().teams && chosen.contains(work.student.key) && is_in_a_team(work.student))
      teams.insert(folded(work.student.team));
  }
  for (const StudentWork& work : class_work) {
    if (!chosen.contains(work.student.key) && !teams.contains(folded(work.student.team))) continue;
    Values values = values_of(work, stored.assignment().rubric);
    if (values["extension"] > until)
      action.tell(tr("{} keeps a later extension.", work.student.name));
    values["extension"] = std::max(values["extension"], until);
    store_values(action, stored, work, values, 0);
  }
  action.commit();
}

std::optional<Person> next_to_mark(Database& database, Key marker, Key assignment, Key after) {
  std::vector<StudentWork> queue;
  std::vector<std::string> parts;
  {
    Session session = database.snapshot();
    const StoredAssignment stored = assignment_with_key(session, assignment);
    parts = marked_parts(stored.assignment().rubric);
    queue = work_of_class(session, stored);
  }
  Action action(database, {marker});
  const std::map<Key, std::string> held = claims_of_others(action.transaction, marker, assignment);
  // A team is marked once, under its first member.
  std::set<Key> passed;
  for (const StudentWork& work : queue) {
    if (held.contains(work.student.key) || work.student.key == after)
      passed.insert(work.counted_key());
  }
  std::vector<const StudentWork*> open;
  std::size_t start = 0;
  for (const StudentWork& work : queue) {
    if (work.student.key == after) start = open.size();
    const bool has_work = work.standing.counted ? passed.insert(work.counted_key()).second
                                                : work.standing.score.has_value();
    if (has_work && !held.contains(work.student.key) && work.student.key != after)
      open.push_back(&work);
  }
  auto next = std::find_if(
      open.begin() + static_cast<std::ptrdiff_t>(start), open.end(), [&](const StudentWork* work) {
        return std::ranges::any_of(
            parts, [&](const std::string& part) { return !work->marks.contains(part); });
      });
  if (next == open.end()) next = open.begin() + static_cast<std::ptrdiff_t>(start);
  if (next == open.end()) return std::nullopt;
  claim_student(action.transaction, marker, assignment, (*next)->student.key);
  action.commit();
  return (*next)->student;
}

}  // namespace pedra::judge::server
