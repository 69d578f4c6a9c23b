#include "assignments.h"

#include "judge/text/printable.h"
#include "people.h"
#include "queue.h"
#include "records.h"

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

std::size_t post_assignment(Session& transaction, const Exam& exam, std::optional<Instant> due) {
  const auto before = find_assignment(transaction, exam.assignment.name);
  transaction.query("post_assignment",
                    {exam.assignment.name, due, Value::blob(write_settings(exam)),
                     Value::blob(write_tests(exam))});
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
