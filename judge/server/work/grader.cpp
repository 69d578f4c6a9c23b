#include "grader.h"

#include <unistd.h>

#include <array>
#include <ctime>
#include <utility>

#include "judge/basics/text/format.h"
#include "judge/basics/text/printable.h"
#include "judge/grading/pipeline/grade_list.h"
#include "judge/server/course/log.h"
#include "judge/server/store/assignments.h"
#include "judge/server/store/submissions.h"
#include "sandbox/interrupt.h"

namespace pedra::judge::server {
namespace {

constexpr std::chrono::seconds between_tries(1);

// Work in hand is worth waiting for through a restart of the database, but not for ever.
template <class Step>
auto with_retries(const Step& step) {
  constexpr int most_tries = 120;
  for (int tries = 1;; ++tries) {
    try {
      return step();
    } catch (const DatabaseError&) {
      if (tries == most_tries) throw;
    }
    sandbox::pause_for(between_tries);
    sandbox::throw_if_interrupted();
  }
}

// The same for all the graders of one pool.
std::string worker_name() {
  std::array<char, 256> host{};
  ::gethostname(host.data(), host.size() - 1);
  return printable(formatted("{}:{}", host.data(), ::getppid()));
}

class Grader {
 public:
  Grader(Database& database, GraderSandbox& machine) : database_(database), machine_(machine) {}

  void take_a_turn() {
    const auto job = claim_job(database_, worker_, lease_time);
    if (!job) return wait();
    try {
      settle(*job);
    } catch (const DatabaseError&) {
      throw;  // the lease will lapse, and the attempt count
    } catch (...) {
      release(database_, *job);
      throw;
    }
  }

 private:
  void wait() {
    if (!listener_ || !listener_->is_sound()) listener_ = database_.connect();
    listener_->await_work();
  }

  void settle(const Job& job) {
    const LeaseKeeper keeper(database_, job);
    log(formatted("grading submission {}, attempt {}", job.submission, job.attempt));
    Listing listing;
    Tree pdfs;
    ReportList report;
    try {
      report = examine(job, listing, pdfs);
    } catch (const DatabaseError&) {
      throw;
    } catch (const std::exception& error) {
      report = judge_errors("", stored_.exam(), message_of(error));
    }
    // What stops this process may have been sent to the student's program as well.
    sandbox::throw_if_interrupted();
    if (!report.score) {
      log(formatted("judge error on submission {}: {}", job.submission, report.problem.english));
      // A broken machine must not turn the whole queue into judge errors.
      machine_.prove();
      // The fault may still be this machine's alone, such as a missing tool, or may pass.
      if (!job.was_passed_on && job.attempt <= most_attempts) {
        with_retries([&] { return pass_on(database_, job); });
        return;
      }
      report.problem = report.problem + tr("(worker {})", worker_);
    }
    const bool kept = with_retries([&] { return finish(database_, job, report, listing, pdfs); });
    log(formatted("submission {}: {}", job.submission,
                  kept ? name_of(report.verdict) : "no longer this grader's"));
  }

  ReportList examine(const Job& job, Listing& listing, Tree& pdfs) {
    if (job.attempt > most_attempts) {
      stored_ = {};
      throw JudgeFault(tr("{} graders in a row died or stalled on this submission", most_attempts));
    }
    const auto [received, content] = with_retries([&] {
      Session session = database_.session();
      const StoredSubmission found = find_submission(session, job.submission).value();
      keep_current(session, found.assignment, machine_, stored_);
      return std::pair(found, upload_of(session, job.submission));
    });
    sandbox::Sandbox& sandbox = machine_.sandbox_with(stored_.assignment().program.tools);
    Unpacked unpacked = unpack(received.file_name, content, sandbox);
    listing = listing_from(unpacked.submission.files);
    pdfs = std::move(unpacked.pdfs);
    return grade_list(unpacked.submission, stored_.exam(), sandbox, {});
  }

  Database& database_;
  GraderSandbox& machine_;
  std::string worker_ = worker_name();
  std::unique_ptr<Connection> listener_;
  StoredAssignment stored_;  // the last job's, with its tests
};

// Of the judge's own CPU time, which is under a second for most jobs. Programs have their limits,
// but a loop in the judge would otherwise renew its lease for ever.
constexpr std::clock_t most_own_time = 600 * CLOCKS_PER_SEC;

void keep_renewing(const std::stop_token& stop, Database& database, const Job& job,
                   Duration lease) {
  const std::clock_t start = std::clock();
  std::mutex mutex;
  std::unique_lock lock(mutex);
  for (std::condition_variable_any alarm;
       !alarm.wait_for(lock, stop, lease / 5, [&] { return stop.stop_requested(); });) {
    if (std::clock() - start > most_own_time) {
      log("the judge is stuck on submission " + std::to_string(job.submission));
      std::abort();
    }
    try {
      if (!renew(database, job, lease)) return;
    } catch (const std::exception& error) {
      log(std::string("a lease was not renewed: ") + error.what());
    }
  }
}

}  // namespace

void grade_jobs(const std::stop_token& stop, Database& database, GraderSandbox& machine) {
  Grader grader(database, machine);
  for (std::string last_complaint; !stop.stop_requested();) {
    sandbox::throw_if_interrupted();
    try {
      grader.take_a_turn();
      last_complaint.clear();
    } catch (const DatabaseError& error) {
      if (std::exchange(last_complaint, error.what()) != error.what()) log(error.what());
      sandbox::pause_for(between_tries);
    }
  }
}

LeaseKeeper::LeaseKeeper(Database& database, const Job& job, Duration lease)
    : thread_(keep_renewing, std::ref(database), job, lease) {}

}  // namespace pedra::judge::server
