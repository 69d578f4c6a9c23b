#include "queue.h"

#include <set>

#include "comparisons.h"
#include "judge/basics/files/paths.h"
#include "judge/basics/text/printable.h"
#include "judge/grading/stored.h"
#include "judge/program/intake/file_kinds.h"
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

// Whether it follows a program that scored, and has none of that one's source files. With a PDF and
// no points, it is then a report that came with a script for its plots.
bool has_other_sources(Session& session, Key submission, const Listing& listing) {
  const std::optional<Key> earlier = session.query("program_before", {submission}).at(0)[0].key();
  if (!earlier) return false;
  std::set<std::string> names;
  for (const ListedFile& file : listing) names.insert(file_name(file.path));
  return std::ranges::none_of(listing_of(session, *earlier), [&](const ListedFile& file) {
    return is_source(file.path) && names.contains(file_name(file.path));
  });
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
  const bool has_no_program = is_attachment(report.verdict, listing);
  const bool is_a_report = !pdfs.empty() && report.score.value_or(0) == 0 &&
                           has_other_sources(transaction, job.submission, listing);
  transaction.query("set_kind", {job.submission, has_no_program || is_a_report,
                                 has_no_program && listing.empty()});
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

bool has_a_queue(Session& session) { return session.first("has_a_queue").has_value(); }

Backlog backlog(Session& session) {
  const Record counts = session.query("backlog").at(0);
  return {counts[0].integer, counts[1].integer};
}

}  // namespace pedra::judge::server
