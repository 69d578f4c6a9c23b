#include <random>
#include <set>

#include "course.h"
#include "judge/basics/parallel.h"
#include "judge/server/store/removal.h"
#include "judge/server/work/grader.h"
#include "processes.h"

namespace pedra::judge::server {
namespace {

class Queue : public Course {
 protected:
  Key grade_next(std::optional<double> score = 100) {
    const Job job = claim();
    EXPECT_TRUE(finish(*database, job, scoring(score), {}));
    return job.submission;
  }

  bool is_idle() { return !claim_job(*database, "here", 1h); }
};
ON_BOTH_DATABASES(Queue);

TEST_P(Queue, TakesASubmissionFromQueuedToGraded) {
  EXPECT_TRUE(is_idle());
  const Key key = upload(one);
  EXPECT_EQ(submission(key).status, Status::queued);
  const Job job = claim();
  EXPECT_EQ(submission(key).status, Status::grading);
  EXPECT_TRUE(is_idle());
  EXPECT_TRUE(finish(*database, job, scoring(87.5), {}));
  EXPECT_EQ(submission(key).status, Status::graded);
  EXPECT_EQ(submission(key).score, 87.5);
}

TEST_P(Queue, TakesTurnsSoThatAFloodDelaysNobody) {
  std::vector<Key> flood(30);
  for (Key& key : flood) key = upload(one);
  const std::vector theirs = {upload(two), upload(two)};
  {
    Session open = session();
    EXPECT_EQ(people_ahead(open, two.key), 1U);
  }
  std::vector<Key> order(5);
  for (Key& key : order) key = grade_next();
  EXPECT_THAT(order, ElementsAre(flood[0], theirs[0], flood[1], theirs[1], flood[2]));
  // Nor can it hold two workers.
  claim();
  EXPECT_TRUE(is_idle());
  const Key newcomer = upload(two);
  EXPECT_EQ(claim().submission, newcomer);
}

TEST_P(Queue, IgnoresARepeatAndAWorkerWhoseJobWasTaken) {
  const Key key = upload(one);
  const Job lapsed = claim(0s);
  EXPECT_EQ(submission(key).status, Status::queued);
  const Job current = claim();
  EXPECT_EQ(current.attempt, 2);
  EXPECT_FALSE(renew(*database, lapsed, 1h));
  EXPECT_FALSE(release(*database, lapsed));
  EXPECT_FALSE(finish(*database, lapsed, scoring(0), {}));
  EXPECT_TRUE(finish(*database, current, scoring(100), {}));
  EXPECT_FALSE(finish(*database, current, scoring(1), {}));
  EXPECT_EQ(count("results"), 1);
  EXPECT_EQ(submission(key).score, 100);
}

TEST_P(Queue, KeepsALateResultIfNobodyTookTheJob) {
  upload(one);
  EXPECT_TRUE(finish(*database, claim(0s), scoring(100), {}));
}

TEST_P(Queue, DoesNotCountAnAttemptThatWasGivenBack) {
  const Key first = upload(one);
  upload(two);
  EXPECT_TRUE(release(*database, claim()));
  const Job again = claim();
  EXPECT_EQ(std::pair(again.submission, again.attempt), std::pair(first, Key{1}));
}

TEST_P(Queue, LeavesAJudgeErrorToAnotherWorkerWhileThereIsOne) {
  const auto age = [&] {
    session().connection().run("UPDATE jobs SET lease_until = 1 WHERE claim IS NULL", {});
  };
  upload(two);
  const Job elsewhere = claim_job(*database, "there", 1h).value();
  upload(one);
  EXPECT_TRUE(pass_on(*database, claim()));
  age();
  EXPECT_TRUE(is_idle());
  const Job second = claim_job(*database, "there", 1h).value();
  EXPECT_TRUE(second.was_passed_on && second.attempt == 1);
  release(*database, second);
  finish(*database, elsewhere, scoring(1), {});
  age();
  EXPECT_TRUE(claim().was_passed_on);
}

TEST_P(Queue, RenewsALeaseWhileItsKeeperLives) {
  const Key key = upload(one);
  const auto is = [&](Status status) {
    return [=, this] { return submission(key).status == status; };
  };
  {
    const LeaseKeeper keeper(*database, claim(0s), 500ms);
    EXPECT_TRUE(testing::eventually(is(Status::grading)));
  }
  EXPECT_TRUE(testing::eventually(is(Status::queued)));
}

TEST_P(Queue, StartsAgainOnARegradeAndKeepsEarlierResults) {
  const Key done = upload(one);
  grade_next(10);
  upload(two);
  const Job running = claim();
  EXPECT_EQ(requeue(Regrade::assignment, stored.key), 2U);
  EXPECT_FALSE(finish(*database, running, scoring(0), {}));
  grade_next(20);
  grade_next(20);
  EXPECT_TRUE(is_idle());
  EXPECT_EQ(submission(done).score, 20);
  EXPECT_EQ(count("results"), 3);
}

TEST_P(Queue, RegradesJudgeErrorsAloneAndPutsNewWorkFirst) {
  const std::vector keys = {upload(one), upload(one), upload(one)};
  grade_next(std::nullopt);
  grade_next(0);
  grade_next(std::nullopt);
  EXPECT_EQ(requeue(Regrade::judge_errors, stored.key), 2U);
  const Key fresh = upload(one);
  EXPECT_THAT((std::vector{grade_next(), grade_next(), grade_next()}),
              ElementsAre(keys[0], fresh, keys[2]));
  EXPECT_EQ(requeue(Regrade::judge_errors, stored.key), 0U);
  EXPECT_EQ(requeue(Regrade::submission, keys[1]), 1U);
}

// Few students, so that uploads and results of the same one meet all the time.
TEST_P(Queue, StrandsAndRepeatsNothingAmongManyThreads) {
  constexpr std::size_t each = 40;
  std::atomic<int> uploaders = 3;
  in_parallel(7, 7, [&](std::size_t thread) {
    std::mt19937 random(thread);
    if (thread < 3) {
      for (std::size_t i = 0; i < each; ++i) upload(random() % 2 == 0 ? one : two);
      --uploaders;
      return;
    }
    for (bool last_look = false;;) {
      const auto job = claim_job(*database, "here", random() % 5 == 0 ? 0s : 3600s);
      if (job) finish(*database, *job, scoring(100), {});
      if (!job && last_look) return;
      last_look = uploaders == 0;
      if (!job) std::this_thread::sleep_for(1ms);
    }
  });
  EXPECT_EQ(count("jobs"), 0);
  EXPECT_EQ(count("results"), 3 * each);
  EXPECT_EQ(count("(SELECT DISTINCT submission_id FROM results) AS graded"), 3 * each);
}

// What only PostgreSQL has.
class SharedQueue : public Queue {};
INSTANTIATE_TEST_SUITE_P(On, SharedQueue, ::testing::Values(Dialect::postgres),
                         [](const auto&) { return "postgres"; });

TEST_P(SharedQueue, PassesOverAJobThatAnotherHasLocked) {
  upload(one);
  const Key second = upload(two);
  Session other = database->transaction();
  other.connection().run("SELECT id FROM jobs ORDER BY id LIMIT 1 FOR UPDATE", {});
  EXPECT_EQ(claim().submission, second);
}

TEST_P(SharedQueue, WakesAWaitingWorkerForAnUploadAndForTheNextInLine) {
  const auto bell = database->connect();
  EXPECT_FALSE(bell->await_work());  // it starts to listen
  upload(one);
  EXPECT_TRUE(bell->await_work());
  upload(one);
  grade_next();
  EXPECT_TRUE(bell->await_work());
}

TEST_P(SharedQueue, WakesAWaitingWorkerWhenARemovalBringsAnotherJobForward) {
  const Person teacher = enrol("teacher", Role::instructor);
  const Key mistake = stored.key;
  upload(teacher);
  post("name: kept");
  const Key next = upload(teacher);
  const auto bell = database->connect();
  EXPECT_FALSE(bell->await_work());  // it starts to listen
  Session transaction = database->transaction();
  ASSERT_TRUE(remove_assignment(transaction, mistake));
  transaction.commit();
  EXPECT_TRUE(bell->await_work());
  EXPECT_EQ(claim().submission, next);
}

TEST_P(SharedQueue, ReplacesAConnectionThatWasCut) {
  upload(one);
  database->connect()->run_script(
      "SELECT pg_terminate_backend(pid, 20000) FROM pg_stat_activity "
      "WHERE datname = current_database() AND pid <> pg_backend_pid()");
  EXPECT_EQ(count("jobs"), 1);
}

TEST_P(SharedQueue, CommitsDurablyWhateverTheDefault) {
  Database lax(
      {Dialect::postgres, database->location().address + "&options=-csynchronous_commit%3Doff"});
  EXPECT_EQ(lax.session().connection().run("SHOW synchronous_commit", {}).at(0)[0].bytes, "on");
}

}  // namespace
}  // namespace pedra::judge::server
