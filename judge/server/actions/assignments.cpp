#include "assignments.h"

#include "judge/basics/files/digest.h"
#include "judge/program/choose/own_programs.h"
#include "judge/server/course/account.h"
#include "judge/server/course/markdown.h"

namespace pedra::judge::server {
namespace {

std::string short_digest(const std::string& content) {
  return Digest().add(content).hex().substr(0, 8);
}

std::string yaml_in(const Tree& source) {
  return source.contains(assignment_file) ? source.at(assignment_file).content : "";
}

// The details that a draft's file gives, by itself or through what it extends.
Values stated_by(const Draft& draft) {
  const Setting file = Setting::parse(yaml_in(draft.files.source), assignment_file);
  Values stated = details_of(draft.assignment);
  stated["pdf"] = values_of({}, {.statement = draft.files.statement})["pdf"];
  const Values usual = values_of({}, {});
  std::erase_if(stated, [&](const auto& one) {
    return one.second == usual.at(one.first) && (one.second.empty() || !file.find(one.first));
  });
  return stated;
}

// Adds to the edits what the file changes, and brings `last` up to date with it.
void take_from_the_file(Action& action, Subject subject, AssignmentEdit& edit,
                        const Values& current, Values& last) {
  const Values stated = stated_by(*edit.draft);
  const Setting file = Setting::parse(yaml_in(edit.draft->files.source), assignment_file);
  const Values usual = values_of({}, {});
  const auto value_in = [&](const Values& values, const std::string& field) {
    return (values.contains(field) ? values : usual).at(field);
  };
  for (const auto& [field, value] : current) {
    const std::string wanted = value_in(stated, field);
    const bool is_mentioned =
        stated.contains(field) || (edit.is_whole_file && last.contains(field));
    if (!is_mentioned || wanted == value ||
        (edit.edits.contains(field) && edit.edits[field].changes(value)))
      continue;
    const bool was_typed = !edit.is_whole_file && file.find(field);
    const bool was_set_on_the_site = !was_typed && value != value_in(last, field);
    const bool stays =
        was_set_on_the_site && (wanted == value_in(last, field) || !stated.contains(field));
    if (!stays) edit.edits[field] = {wanted};
    if (!was_set_on_the_site || (stays && !edit.is_whole_file)) continue;
    const Text ours = value_in_words(action.transaction, subject, field, value);
    const Text theirs = value_in_words(action.transaction, subject, field, wanted);
    action.tell(
        stays ? tr("\"{}\" stays {}, as it was set on the site. The file has {}.",
                   field_in_words(field), ours, theirs)
              : tr("The file changes \"{}\" from {} to {}.", field_in_words(field), ours, theirs));
  }
  if (edit.is_whole_file) last.clear();
  for (const auto& [field, value] : stated) last[field] = value;
}

// Its source, and the PDF if that changes.
void take_the_files(AssignmentEdit& edit, const Values& before, const Values& after,
                    AssignmentFiles& files) {
  if (edit.source && edit.made_from && edit.made_from != files.source)
    throw BadInput(
        tr("Somebody changed the assignment's files while its tests were being made. Save again."));
  if (edit.source) files.source = std::move(*edit.source);
  if (files.source.contains(assignment_file))
    files.source[assignment_file].content = without_details(yaml_in(files.source));
  if (after.at("pdf") == before.at("pdf")) return;
  files.statement = after.at("pdf").empty()
                        ? ""
                        : edit.pdf.value_or(edit.draft ? edit.draft->files.statement : "");
}

// Also checks the rest of what only the server reads.
std::optional<Instant> checked_deadline(const AssignmentList& assignment, const Values& before) {
  if (!is_fit_name(assignment.name))
    throw BadInput(tr("on the server a name has up to 100 letters and no slash or leading dot"));
  std::vector<const Assignment*> all = assignment.parts();
  all.push_back(&assignment);
  for (const Assignment* part : all) {
    const std::string& statement = part->posting.statement;
    if (const Text fault = fault_in_markdown(statement);
        !fault.empty() && statement != before.at("statement"))
      throw BadInput(fault);
  }
  const auto& opens = assignment.posting.opens;
  const auto& due = assignment.deadline.due;
  if (due && opens && instant_of(*opens) > instant_of(*due))
    throw BadInput(tr("the assignment would open after its deadline"));
  return due ? std::optional(instant_of(*due)) : std::nullopt;
}

void tell_of_lost_marks(Action& action, const StoredAssignment& before, const Rubric& rubric) {
  std::map<std::string, std::size_t> lost;
  for (const std::string& part : marked_parts(before.assignment().rubric)) lost[part] = 0;
  for (const std::string& part : marked_parts(rubric)) lost.erase(part);
  for (const auto& [person, marks] : marks_in(action.transaction, before.key)) {
    for (auto& [part, count] : lost) count += marks.contains(part) ? 1U : 0U;
  }
  for (const auto& [part, count] : lost) {
    if (count > 0)
      action.tell(tr("The marks for {} no longer count. Students who have one: {}.", part, count));
  }
}

void tell_of_regrading(Action& action, const StoredAssignment& before) {
  const Text names = names_among(work_of_class(action.transaction, before),
                                 [](const StudentWork& work) { return !work.submissions.empty(); });
  if (!names.empty())
    action.tell(
        tr("Every submission is graded again, so the grades of these students may change: {}.",
           names),
        "regrade");
}

// `exam` is the draft's, with its tests.
Saved write_assignment(Action& action, AssignmentEdit edit, std::optional<ExamList> exam) {
  Session& transaction = action.transaction;
  const std::optional<StoredAssignment> before = find_assignment(transaction, edit.name);
  if (edit.is_new && before)
    throw BadInput(
        tr("There is an assignment \"{}\" already. Give this one another short name.", edit.name));
  if (!edit.is_new && !before) throw BadInput(tr("There is no assignment \"{}\".", edit.name));
  AssignmentFiles files = before ? files_of(transaction, before->key) : AssignmentFiles();
  const Values current = values_of(before ? before->assignment() : Assignment(), files);
  Subject subject{before ? before->key : 0};
  if (edit.draft) take_from_the_file(action, subject, edit, current, files.stated);
  const Values values = action.merge(subject, current, edit.edits);
  take_the_files(edit, current, values, files);

  AssignmentList assignment =
      exam ? std::move(edit.draft->assignment) : assignments_of(before->exam());
  apply_details(values, assignment);
  assignment.posting.has_pdf = !files.statement.empty();
  const std::optional<Instant> due = checked_deadline(assignment, current);
  if (exam) {
    exam->assignment.posting = assignment.posting;
    exam->assignment.deadline = assignment.deadline;
  }
  if (before) tell_of_lost_marks(action, *before, assignment.rubric);
  if (before && exam && changes_results(transaction, *before, *exam)) {
    tell_of_regrading(action, *before);
  } else if (before) {
    action.watch_grades(before->key);
  }
  Saved saved{.queued = exam ? save_assignment(transaction, *exam, due)
                             : save_settings(transaction, *before, assignment, due)};
  subject.assignment = find_assignment(transaction, edit.name).value().key;
  if (edit.is_new && edit.awaits_publishing) set_published(transaction, subject.assignment, false);
  save_files(transaction, subject.assignment, files);
  save_pictures(transaction, subject.assignment, pictures_for(assignment, files.source));
  action.record(subject, current, values_of(assignment, files));
  saved.stored = assignment_with_key(transaction, subject.assignment);
  return saved;
}

}  // namespace

Values values_of(const Assignment& assignment, const AssignmentFiles& files) {
  Values values = details_of(assignment);
  values["yaml"] = trim(without_details(yaml_in(files.source)));
  values["pdf"] = files.statement.empty() ? "" : short_digest(files.statement);
  std::vector<std::string> listing;
  for (const auto& [name, entry] : files.source) {
    if (name != assignment_file) listing.push_back(name + " (" + short_digest(entry.content) + ")");
  }
  values["files"] = joined(listing, ", ");
  return values;
}

Saved save_assignment(Database& database, const Author& author, AssignmentEdit edit,
                      const OpenSandbox& open) {
  std::optional<ExamList> exam;
  if (edit.draft) {
    AssignmentList hosted = edit.draft->assignment;
    hosted.name = edit.draft->assignment.name = edit.name;
    for (Assignment* part : hosted.parts())
      host_own_programs(*part, [&] { return open(part->program.tools); });
    exam = make_exams(std::move(hosted));
  }
  Action action(database, author);
  Saved saved = write_assignment(action, std::move(edit), std::move(exam));
  saved.effects = action.commit();
  return saved;
}

void edit_details(Action& action, Key assignment, const Edits& edits) {
  write_assignment(action,
                   {.name = assignment_with_key(action.transaction, assignment).assignment().name,
                    .edits = edits},
                   std::nullopt);
}

void set_switch(Action& action, Key assignment, const std::string& field,
                const std::string& value) {
  Session& transaction = action.transaction;
  const bool was_on = field == "released"
                          ? is_released(transaction, assignment)
                          : assignment_with_key(transaction, assignment).is_published;
  (field == "released" ? set_released : set_published)(transaction, assignment, value == "yes");
  action.record({assignment}, {{field, was_on ? "yes" : "no"}}, {{field, value}});
}

void set_switch(Database& database, const Author& author, Key assignment, const std::string& field,
                bool is_on) {
  Action action(database, author);
  set_switch(action, assignment, field, is_on ? "yes" : "no");
  action.commit();
}

void grade_again(Database& database, const Author& author, Regrade which, Key key) {
  Action action(database, author);
  regrade(action.transaction, which, key);
  action.commit();
}

}  // namespace pedra::judge::server
