// Faults of the judge or the machine: each ends in a right result or an Error, never a verdict.
#include <gmock/gmock.h>
#include <sched.h>
#include <sys/mount.h>
#include <sys/resource.h>
#include <sys/wait.h>

#include <csignal>
#include <future>

#include "processes.h"
#include "tiers.h"

namespace pedra::sandbox {
namespace {

using testing::await_process;
using testing::eventually;
using ::testing::HasSubstr;
using testing::parent_of;
using testing::processes_named;
using ::testing::ThrowsMessage;

UNDER_EVERY_TIER(FaultOfOurs);

// A program that sleeps beside a daemon until it is killed. It takes its name once the daemon runs.
struct Lingering {
  std::string name = testing::unique_name();
  std::string daemon = testing::unique_name();

  Command command() const {
    Command command = test_program("greedy", {"daemon", daemon, name});
    command.limits.wall = 25s;
    return command;
  }

  bool is_gone() const { return processes_named(daemon).empty() && processes_named(name).empty(); }
};

// With the input "y" it waits for SIGUSR1 and then burns 150 ms. With another it ends at once.
Command waiting(const std::string& name, std::string_view input) {
  Command command = test_program("honest", {"burn-when-told", name, "150"});
  command.input = input;
  command.limits.wall = 20s;
  return command;
}

// The processes of one run. They are found upwards from the program, because those of an earlier
// run may still be dying beside them.
struct Lineage {
  pid_t program;
  pid_t supervisor = parent_of(program);
  pid_t helper = parent_of(supervisor);

  bool is_ours() const { return parent_of(helper) == ::getpid(); }
};

void kill_the_idle_helper() {
  const auto helpers = testing::children_of(::getpid());
  ASSERT_EQ(helpers.size(), 1U);
  ::kill(helpers[0], SIGKILL);
}

TEST_P(FaultOfOurs, AHelperKilledWhileIdleIsReplaced) {
  kill_the_idle_helper();
  EXPECT_EQ(run(shell("echo again")).out, "again\n");
}

TEST_P(FaultOfOurs, AHelperOrSupervisorKilledDuringEveryAttemptIsAnErrorAndLeavesNothing) {
  for (const auto victim : {&Lineage::helper, &Lineage::supervisor}) {
    const Lingering lingering;
    auto result = std::async(std::launch::async, [&] { return run(lingering.command()); });
    pid_t former = 0;
    for (int attempt = 0; attempt < 3; ++attempt) {
      const Lineage lineage{await_process(lingering.name, former)};
      ASSERT_TRUE(lineage.is_ours());
      ::kill(lineage.*victim, SIGKILL);
      former = lineage.program;
    }
    EXPECT_THROW(result.get(), Error);
    EXPECT_TRUE(eventually([&] { return lingering.is_gone(); }));
  }
}

TEST_P(FaultOfOurs, AProgramKilledFromOutsideIsRunAgain) {
  const std::string name = testing::unique_name();
  std::string input = "y";
  auto result = std::async(std::launch::async, [&] { return run(waiting(name, input)); });
  const Lineage lineage{await_process(name)};
  ASSERT_TRUE(lineage.is_ours());
  input[0] = 'n';
  ::kill(lineage.program, SIGKILL);
  EXPECT_TRUE(result.get().succeeded());
}

// To its supervisor, a pause of the machine is CPU time that arrives all at once. Here the
// supervisor is stopped while the program burns 150 ms, which it does in its first run alone.
TEST_P(FaultOfOurs, ATimeOutThatAPauseCouldExplainIsRunAgain) {
  const std::string name = testing::unique_name();
  std::string input = "y";
  Command command = waiting(name, input);
  command.limits.cpu = 100ms;
  auto result = std::async(std::launch::async, [&] { return run(command); });
  const Lineage lineage{await_process(name)};
  ASSERT_TRUE(lineage.is_ours());
  ::kill(lineage.supervisor, SIGSTOP);
  ::kill(lineage.program, SIGUSR1);
  EXPECT_TRUE(eventually([&] { return processes_named(name).empty(); }));
  input[0] = 'n';
  ::kill(lineage.supervisor, SIGCONT);
  EXPECT_TRUE(result.get().succeeded());
}

TEST_P(FaultOfOurs, KillingTheJudgeEndsItsRunsAndClearsTheirFiles) {
  pool.reset();
  const Lingering lingering;
  const pid_t judge = ::fork();
  ASSERT_GE(judge, 0);
  if (judge == 0) {
    Pool(settings()).run(lingering.command());
    ::_exit(0);
  }
  EXPECT_GT(await_process(lingering.name), 0);
  ::kill(judge, SIGKILL);
  ::waitpid(judge, nullptr, 0);
  EXPECT_TRUE(eventually([&] { return lingering.is_gone() && scratch->empty(); }));
}

TEST_P(FaultOfOurs, ALaterRunClearsWhatAPowerCutLeftAndNothingElse) {
  ASSERT_TRUE(run_unconfined(shell("cd $TMPDIR/.. && mkdir -p "
                                   ".pedra-sandbox-scratch-abc123/work/locked pedra-run-grades "
                                   "&& chmod 0 .pedra-sandbox-scratch-abc123/work"))
                  .succeeded());
  std::filesystem::create_directory_symlink("pedra-run-grades",
                                            *scratch / ".pedra-sandbox-scratch-link12");
  scratch->write("pedra-run-grades/kept", "x");
  ASSERT_TRUE(Pool(settings()).run(shell("true")).succeeded());
  EXPECT_FALSE(scratch->has(".pedra-sandbox-scratch-abc123"));
  EXPECT_TRUE(scratch->has("pedra-run-grades/kept"));
  std::filesystem::remove(*scratch / ".pedra-sandbox-scratch-link12");
  std::filesystem::remove_all(*scratch / "pedra-run-grades");
}

TEST_P(FaultOfOurs, ADescriptorShortageIsAnErrorAndPasses) {
  kill_the_idle_helper();
  rlimit before{};
  ::getrlimit(RLIMIT_NOFILE, &before);
  const rlimit tight{3, before.rlim_max};
  ASSERT_EQ(::setrlimit(RLIMIT_NOFILE, &tight), 0);
  std::string message;
  try {
    // The dead helper's last supervisor may still serve one run.
    for (int turn = 0; turn < 2; ++turn) EXPECT_TRUE(run(shell("true")).succeeded());
  } catch (const Error& error) {
    message = error.what();
  }
  ::setrlimit(RLIMIT_NOFILE, &before);
  EXPECT_THAT(message, HasSubstr("Too many open files"));
  EXPECT_TRUE(run(shell("true")).succeeded());
}

TEST_P(FaultOfOurs, AFullDiskIsNeverBlamedOnTheProgram) {
  if (!GetParam().as_root) GTEST_SKIP() << "only root can mount a small disk";
  const testing::TemporaryFolder disk;
  ASSERT_EQ(::unshare(CLONE_NEWNS), 0);
  ASSERT_EQ(::mount(nullptr, "/", nullptr, MS_REC | MS_PRIVATE, nullptr), 0);
  ASSERT_EQ(::mount("none", disk.path().c_str(), "tmpfs", 0, "size=2m"), 0);
  ::setenv("TMPDIR", disk.path().c_str(), 1);
  {
    Pool cramped(settings());
    const Command command = test_program("honest", {"write", "3000000"});
    if (GetParam().tier == Tier::namespaces) {
      EXPECT_EQ(cramped.run(command).files["answer"].content.size(), 3'000'000U);
    } else {
      EXPECT_THAT([&] { cramped.run(command); }, ThrowsMessage<Error>(HasSubstr("No space left")));
    }
  }
  EXPECT_EQ(::umount2(disk.path().c_str(), MNT_DETACH), 0);
}

}  // namespace
}  // namespace pedra::sandbox
