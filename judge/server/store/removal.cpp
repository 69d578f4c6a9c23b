#include "removal.h"

#include "credentials.h"
#include "queue.h"

namespace pedra::judge::server {
namespace {

bool remove_what_refers_to(Session& transaction, const Record& assignment_and_person) {
  transaction.query("lock_everyone");
  if (transaction.first("students_work", assignment_and_person)) return false;
  for (const Record& person : transaction.query("remove_jobs", assignment_and_person))
    join_the_line(transaction, person[0].integer);
  for (const std::string table : {"results", "pdfs", "comments", "teammates", "uploads",
                                  "submissions", "decisions", "history"})
    transaction.query("remove_" + table, assignment_and_person);
  return true;
}

}  // namespace

bool remove_assignment(Session& transaction, Key assignment) {
  if (!remove_what_refers_to(transaction, {assignment, 0})) return false;
  for (const char* statement :
       {"withhold_marks", "remove_assignment_files", "remove_comparison", "remove_assignment"})
    transaction.query(statement, {assignment});
  return true;
}

bool remove_person(Session& transaction, Key person) {
  if (!remove_what_refers_to(transaction, {0, person})) return false;
  revoke(transaction, person);
  transaction.query("remove_person", {person});
  return true;
}

}  // namespace pedra::judge::server
