// The submissions that wait to be graded. People take turns: each has one job in the line, and
// their next joins its end only when that one is done. Leases run on the database's clock.
#pragma once

#include "judge/server/sql/database.h"
#include "records.h"

namespace pedra::judge::server {

struct Job {
  Key submission = 0;
  Key person = 0;
  std::int64_t claim = 0;    // random; whoever claims the job next makes it worthless
  std::int64_t attempt = 0;  // from 1; the earlier ones ended with a lapsed lease
  bool was_passed_on = false;
};

// For both, the caller holds the person's lock. The first wakes a worker if they have a next job.
void join_the_line(Session& transaction, Key person);
void enqueue(Session& transaction, Key submission, Key person);

enum class Regrade { submission, assignment, judge_errors, changed_assignment };

// `key` is the submission's for the first kind, and otherwise the assignment's. Work in progress
// starts again. Returns how many were queued.
std::size_t regrade(Session& transaction, Regrade which, Key key);

std::optional<Job> claim_job(Database& database, const std::string& worker, Duration lease);

// The next four do nothing, and return false, if the job is no longer the caller's.

bool renew(Database& database, const Job& job, Duration lease);

// Gives the job back in its place, without counting the attempt.
bool release(Database& database, const Job& job);

// Likewise after a judge error, for another worker to try if there is one.
bool pass_on(Database& database, const Job& job);

bool finish(Database& database, const Job& job, const ReportList& report, const Listing& listing,
            const Tree& pdfs = {});

// How many people are ahead of this one, those being graded included.
std::size_t people_ahead(Session& session, Key person);

// Whether a job is ready, and no worker has it.
bool has_a_queue(Session& session);

struct Backlog {
  std::int64_t waiting = 0;
  std::int64_t grading = 0;
};

Backlog backlog(Session& session);

}  // namespace pedra::judge::server
