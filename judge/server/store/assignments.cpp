#include "assignments.h"

#include <fmt/core.h>

#include "judge/files/digest.h"
#include "judge/files/disk.h"
#include "judge/text/printable.h"
#include "people.h"
#include "queue.h"
#include "records.h"
#include "secrets.h"

namespace pedra::judge::server {
namespace {

Posted posted_in(const Record& record) {
  return {record[0].integer, record[1].integer, record[2].instant(),
          read_settings(record[3].bytes)};
}

Decision decision_in(const Record& record) {
  return {record[0].instant(), record[1].number(), record[2].bytes};
}

// All that a result depends on.
std::string terms_of_grading(Exam exam) {
  exam.assignment.deadline = {};
  exam.assignment.feedback = {};
  return write_settings(std::move(exam));
}

// It is stored, so the same assignment must give the same digest in every version.
std::string recipe_of(const Assignment& assignment) {
  const auto& [cyclic, reversible, answer, ties] = assignment.rules;
  const auto& [alphabet, max_pattern, max_text] = assignment.bounds;
  Digest digest;
  digest.add(fmt::format("{} {} {} {} {} {} {} {}", cyclic, reversible, static_cast<int>(answer),
                         static_cast<int>(ties), alphabet, max_pattern, max_text, assignment.seed));
  for (const GroupSetting& group : assignment.groups) {
    digest.add(
        fmt::format("{:.6f} {} {}", group.weight.value_or(-1), group.files.size(), group.name));
    for (const std::string& path : group.files)
      digest.add(read_file(path, sandbox::mebibytes(2048)));
  }
  return digest.hex();
}

}  // namespace

std::optional<Posted> find_assignment(Session& session, const std::string& name) {
  const auto record = is_fit_name(name) ? session.first("find_assignment", {name}) : std::nullopt;
  return record ? std::optional(posted_in(*record)) : std::nullopt;
}

Posted assignment_with_key(Session& session, Key key) {
  return posted_in(session.query("assignment_with_key", {key}).at(0));
}

Posted assignment_with_tests(Session& session, Key key) {
  const Records records = session.query("assignment_with_tests", {key});
  Posted posted = posted_in(records.at(0));
  read_tests(records[0][4].bytes, posted.exam);
  return posted;
}

std::vector<Posted> all_assignments(Session& session) {
  std::vector<Posted> all;
  for (const Record& record : session.query("all_assignments")) all.push_back(posted_in(record));
  return all;
}

std::size_t post_assignment(Session& transaction, Exam exam, std::optional<Instant> due) {
  const auto before = find_assignment(transaction, exam.assignment.name);
  const std::string recipe = recipe_of(exam.assignment);
  if (before && transaction.first("has_recipe", {before->key, recipe})) {
    Exam kept = assignment_with_tests(transaction, before->key).exam;
    kept.assignment = std::move(exam.assignment);
    exam = std::move(kept);
  }
  transaction.query("post_assignment",
                    {exam.assignment.name, random_number(), recipe, due,
                     Value::blob(write_settings(exam)), Value::blob(write_tests(exam))});
  if (!before || terms_of_grading(before->exam) == terms_of_grading(exam)) return 0;
  return regrade(transaction, Regrade::assignment, before->key);
}

std::map<Key, Decision> decisions_in(Session& session, Key assignment) {
  std::map<Key, Decision> all;
  for (const Record& record : session.query("decisions_in", {assignment}))
    all[record[3].integer] = decision_in(record);
  return all;
}

Decision decision_about(Session& session, Key assignment, Key person) {
  const auto record = session.first("decision_about", {assignment, person});
  return record ? decision_in(*record) : Decision();
}

void decide(Session& session, Key assignment, Key person, const Decision& decision) {
  session.query("decide",
                {assignment, person, decision.extension, decision.score, printable(decision.note)});
}

}  // namespace pedra::judge::server
