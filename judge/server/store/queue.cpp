#include "queue.h"

#include <set>

#include "comparisons.h"
#include "judge/basics/text/printable.h"
#include "judge/grading/stored.h"
#include "secrets.h"
#include "submissions.h"

namespace pedra::judge::server {
namespace {

bool return_job(Database& database, const Job& job, const std::string& statement) {
  Session session = database.session();
  if (!session.first(statement, {job.submission, job.claim})) return false;
  session.query("wake_workers");
  return true;
}

}  // namespace

void join_the_line(Session& transaction, Key person) {
  if (transaction.first("join_the_line", {person})) transaction.query("wake_workers");
}

void enqueue(Session& transaction, Key submission, Key person) {
  transaction.query("enqueue", {submission, person});
  join_the_line(transaction, person);
}

std::size_t regrade(Session& transaction, Regrade which, Key key) {
  // This also waits for uploads and results that are on their way in, so that none is missed.
  transaction.query("lock_everyone");
  using enum Regrade;
  const auto key_if = [&](Regrade kind) { return which == kind ? key : 0; };
  const Records queued = transaction.query(
      "requeue",
      {key_if(submission), key_if(assignment), key_if(judge_errors), key_if(changed_assignment)});
  std::set<Key> people;
  for (const Record& record : queued) people.insert(record[0].integer);
  for (const Key person : people) transaction.query("join_the_line", {person});
  transaction.query("wake_workers");
  return queued.size();
}

std::optional<Job> claim_job(Database& database, const std::string& worker, Duration lease) {
  const auto claim = static_cast<std::int64_t>(random_number());
  const auto record = database.session().first("claim_job", {claim, lease.count(), worker});
  if (!record) return std::nullopt;
  return Job{(*record)[0].integer, (*record)[1].integer, claim, (*record)[2].integer,
             !(*record)[3].is_null()};
}

bool renew(Database& database, const Job& job, Duration lease) {
  return database.session().first("renew", {job.submission, job.claim, lease.count()}).has_value();
}

bool release(Database& database, const Job& job) { return return_job(database, job, "release"); }

bool pass_on(Database& database, const Job& job) { return return_job(database, job, "pass_on"); }

bool finish(Database& database, const Job& job, const ReportList& report, const Listing& listing,
            const Tree& pdfs) {
  // A summary's feedback is at the lowest level, so that it stays right if the level is lowered.
  const Record result = {job.submission, report.score,
                         Value::blob(write_record(row_of("", report, Feedback::score))),
                         Value::blob(write_stored({report})), Value::blob(write_record(listing))};
  Session transaction = database.transaction();
  transaction.query("lock_person", {job.person});
  if (!transaction.first("end_job", {job.submission, job.claim})) return false;
  transaction.query("add_result", result);
  transaction.query("set_attachment", {job.submission, is_attachment(report.verdict, listing)});
  transaction.query("forget_pdfs", {job.submission});
  for (const auto& [path, file] : pdfs)
    transaction.query("add_pdf",
                      {job.submission, abridge(printable(path), 120), Value::blob(file.content)});
  join_the_line(transaction, job.person);
  mark_for_comparing(transaction,
                     transaction.query("owner_of_submission", {job.submission}).at(0)[0].integer);
  transaction.commit();
  return true;
}

std::size_t people_ahead(Session& session, Key person) {
  return static_cast<std::size_t>(session.query("people_ahead", {person}).at(0)[0].integer);
}

Backlog backlog(Session& session) {
  const Record counts = session.query("backlog").at(0);
  return {counts[0].integer, counts[1].integer};
}

}  // namespace pedra::judge::server
