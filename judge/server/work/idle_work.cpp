#include "idle_work.h"

#include "comparer.h"
#include "grader_sandbox.h"
#include "judge/server/course/log.h"
#include "judge/server/store/queue.h"
#include "judge/server/store/tries.h"
#include "sandbox/interrupt.h"

namespace pedra::judge::server {
namespace {

class IdleWorker {
 public:
  IdleWorker(Database& database, std::string tier) : database_(database), tier_(std::move(tier)) {}

  // False if there was nothing to do.
  bool take_a_turn() {
    if (database_.ask(has_a_queue)) return false;
    const std::optional<Try> taken = database_.ask(take_a_try);
    if (!taken) return comparer_.bring_one_up_to_date(database_);
    const OwnOutcome outcome = outcome_of(*taken);
    sandbox::throw_if_interrupted();
    database_.ask(finish_try, *taken, outcome);
    return true;
  }

 private:
  OwnOutcome outcome_of(const Try& asked) try {
    if (!machine_) machine_.emplace(tier_, database_.location());
    const StoredSubmission received = database_.ask(find_submission, asked.submission).value();
    Session session = database_.session();
    keep_current(session, received.assignment, *machine_, stored_);
    const ExamList& exam = stored_.exam();
    std::size_t part = 0;
    while (part + 1 < exam.size() && exam.name_of_part(part) != asked.exercise) ++part;
    sandbox::Sandbox& sandbox = machine_->sandbox_with(exam.assignment.program.tools);
    return try_own_input(
        unpack(received.file_name, upload_of(session, received.key), sandbox).submission, exam,
        part, asked.input, sandbox);
  } catch (const std::exception& error) {
    log(error.what());
    return {tr("The input could not be run, by no fault of the program. Try again later.")};
  }

  Database& database_;
  std::string tier_;
  std::optional<GraderSandbox> machine_;
  StoredAssignment stored_;  // the last try's, with its tests
  Comparer comparer_;
};

}  // namespace

void do_idle_work(Database& database, const std::string& tier) {
  using namespace std::chrono_literals;
  for (IdleWorker worker(database, tier);;) {
    sandbox::throw_if_interrupted();
    try {
      if (!worker.take_a_turn()) sandbox::pause_for(300ms);
    } catch (const DatabaseError&) {
      sandbox::pause_for(1s);  // the graders tell of it
    }
  }
}

}  // namespace pedra::judge::server
