#include "grader.h"

#include <fmt/core.h>
#include <unistd.h>

#include <array>
#include <utility>

#include "judge/pipeline/pipeline.h"
#include "judge/server/course/log.h"
#include "judge/server/store/assignments.h"
#include "judge/server/store/submissions.h"
#include "judge/text/printable.h"
#include "lease.h"
#include "sandbox/interrupt.h"
#include "unpack.h"

namespace pedra::judge::server {
namespace {

constexpr std::chrono::seconds between_tries(1);

// Work in hand is worth waiting for through a restart of the database, but not for ever.
template <class Step>
auto with_patience(const Step& step) {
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

// The same for all the graders of one crew.
std::string worker_name() {
  std::array<char, 256> host{};
  ::gethostname(host.data(), host.size() - 1);
  return printable(fmt::format("{}:{}", host.data(), ::getppid()));
}

class Grader {
 public:
  Grader(Database& database, Workshop& workshop) : database_(database), workshop_(workshop) {}

  void take_a_turn() {
    const auto job = claim_job(database_, worker_, lease_time);
    if (!job) return wait();
    try {
      settle(*job);
    } catch (const DatabaseError&) {
      throw;  // the lease will lapse, and the attempt count
    } catch (const JudgeFault&) {
      release(database_, *job);
      throw;
    } catch (const sandbox::Interrupted&) {
      release(database_, *job);
      throw;
    }
  }

 private:
  void wait() {
    if (!bell_ || !bell_->is_sound()) bell_ = database_.connect();
    bell_->await_work();
  }

  void settle(const Job& job) {
    const LeaseKeeper keeper(database_, job);
    log(fmt::format("grading submission {}, attempt {}", job.submission, job.attempt));
    Listing listing;
    Report report;
    try {
      report = examine(job, listing);
    } catch (const DatabaseError&) {
      throw;
    } catch (const std::exception& error) {
      report = judge_error("", posted_.exam, message_of(error));
    }
    // What stops this process may have been sent to the student's program as well.
    sandbox::throw_if_interrupted();
    if (!report.score) {
      log(fmt::format("judge error on submission {}: {}", job.submission, report.problem.english));
      // A broken machine must not turn the whole queue into judge errors.
      prove_the_machine();
      // The fault may still be this machine's alone, such as a missing tool, or may pass.
      if (!job.was_passed_on && job.attempt <= most_attempts) {
        with_patience([&] { return pass_on(database_, job); });
        return;
      }
      report.problem = report.problem + tr("(worker {})", worker_);
    }
    const bool kept = with_patience([&] { return finish(database_, job, report, listing); });
    log(fmt::format("submission {}: {}", job.submission,
                    kept ? name_of(report.verdict) : "no longer this grader's"));
  }

  void prove_the_machine() {
    try {
      workshop_.prove();
    } catch (const std::exception& error) {
      throw JudgeFault(message_of(error));
    }
  }

  Report examine(const Job& job, Listing& listing) {
    if (job.attempt > most_attempts) {
      posted_ = {};
      throw JudgeFault(tr("{} graders in a row died or stalled on this submission", most_attempts));
    }
    const auto [received, content] = with_patience([&] {
      Session session = database_.session();
      const Received found = find_submission(session, job.submission).value();
      const Posted current = assignment_with_key(session, found.assignment);
      if (current.key != posted_.key || current.revision != posted_.revision)
        posted_ = assignment_with_tests(session, current.key);
      return std::pair(found, upload_of(session, job.submission));
    });
    sandbox::Sandbox& sandbox = workshop_.sandbox_with(posted_.assignment().program.tools);
    const Submission submission = unpack(received.file_name, content, sandbox);
    listing = listing_from(submission.files);
    return grade(submission, posted_.exam, sandbox, {});
  }

  Database& database_;
  Workshop& workshop_;
  std::string worker_ = worker_name();
  std::unique_ptr<Connection> bell_;
  Posted posted_;  // the last job's, with its tests
};

}  // namespace

void grade_for_ever(Database& database, Workshop& workshop) {
  Grader grader(database, workshop);
  for (std::string last_complaint;;) {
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

}  // namespace pedra::judge::server
