#include <gmock/gmock.h>

#include "processes.h"
#include "tiers.h"

namespace pedra::sandbox {
namespace {

using testing::processes_named;
using testing::unique_name;

UNDER_EVERY_TIER(GreedyProgram);

Command briefly(std::vector<std::string> arguments) {
  Command command = test_program("greedy", std::move(arguments));
  command.limits.cpu = 100ms;
  command.limits.wall = 300ms;
  return command;
}

TEST_P(GreedyProgram, ThatSpinsPassesTheCpuLimitEvenWithItsStreamsClosed) {
  for (const char* mode : {"spin", "close-and-spin", "unwaited-children"}) {
    Command command = briefly({mode});
    command.limits.wall = 10s;
    EXPECT_EQ(run(command).ending, Ending::cpu_limit) << mode;
  }
}

TEST_P(GreedyProgram, ThatEndsJustPastTheCpuLimitIsNeverAccepted) {
  Command command = test_program("honest", {"burn", "104"});
  command.limits.cpu = 100ms;
  EXPECT_EQ(run(command).ending, Ending::cpu_limit);
}

TEST_P(GreedyProgram, ThatHidesItsWorkInBriefChildrenStillRunsOutOfTime) {
  EXPECT_THAT(run(briefly({"brief-children"})).ending,
              ::testing::AnyOf(Ending::cpu_limit, Ending::wall_limit));
}

TEST_P(GreedyProgram, ThatSleepsOrStopsItsParentPassesTheWallLimitAndTheWorkerLivesOn) {
  const auto helpers = testing::children_of(::getpid());
  for (const char* mode : {"sleep", "stop-self", "stop-parent"}) {
    EXPECT_EQ(run(briefly({mode})).ending, Ending::wall_limit) << mode;
  }
  EXPECT_TRUE(run(shell("true")).succeeded());
  EXPECT_EQ(testing::children_of(::getpid()), helpers);
}

TEST_P(GreedyProgram, ThatForksManyTimesIsCappedAndKilled) {
  for (const char* mode : {"fork-many", "thread-many"}) {
    const std::string name = unique_name();
    EXPECT_EQ(run(test_program("greedy", {mode, name})).ending, Ending::process_limit) << mode;
    EXPECT_TRUE(processes_named(name).empty());
  }
}

TEST_P(GreedyProgram, ThatForksCannotUseTheRoomMeantForThreads) {
  const std::string name = unique_name();
  Command command = test_program("greedy", {"fork-tree", name});
  command.limits.processes = Limits().processes;
  command.limits.memory = mebibytes(1024);
  EXPECT_EQ(run(command).ending, Ending::process_limit);
  EXPECT_TRUE(processes_named(name).empty());
}

TEST_P(GreedyProgram, ThatLeavesADaemonHasItKilledAndItsCpuCounted) {
  const std::string name = unique_name();
  const Result result = run(test_program("greedy", {"daemon", name}));
  EXPECT_TRUE(result.succeeded());
  EXPECT_GE(result.usage.cpu, 59ms);
  EXPECT_TRUE(processes_named(name).empty());
}

TEST_P(GreedyProgram, ThatFloodsOutputDiskOrInodesPassesTheOutputLimit) {
  for (const char* mode : {"flood-stdout", "flood-stderr", "flood-ignoring-signal", "flood-disk",
                           "flood-tmp", "flood-sparse", "flood-inodes", "flood-depth"}) {
    const Result result = run(test_program("greedy", {mode}));
    EXPECT_EQ(result.ending, Ending::output_limit) << mode;
    EXPECT_TRUE(result.files.empty()) << mode;
  }
}

TEST_P(GreedyProgram, ThatTakesMemoryInAnyWayPassesTheMemoryLimit) {
  for (const char* mode : {"heap", "static", "stack", "shared", "shared-unmapped", "split",
                           "after-main-thread", "page-tables"}) {
    EXPECT_EQ(run(test_program("greedy", {mode})).ending, Ending::memory_limit) << mode;
  }
}

TEST_P(GreedyProgram, ThatOverwhelmsTheCompilerIsStoppedByALimit) {
  const std::map<std::string, std::string> sources = {
      {"zero.c", "#include \"/dev/zero\"\n"},
      {"templates.cpp",
       "template <class A, class B> struct P {};\n"
       "template <class T, int N> struct S : S<P<T, int>, N - 1>, S<P<int, T>, N - 1> {};\n"
       "template <class T> struct S<T, 0> {};\nS<char, 24> s;\n"},
      {"warnings.c",
       "#if __INCLUDE_LEVEL__ < 20\n#warning again and again and again and again\n"
       "#include __FILE__\n#include __FILE__\n#endif\n"}};
  for (const auto& [name, source] : sources) {
    const Tree files = {{name, {Entry::Kind::file, source}}};
    const Result result =
        run({.arguments = {"cc", "-c", name},
             .files = {&files},
             .limits = {.cpu = 300ms, .memory = mebibytes(128), .output = kibibytes(256)}});
    EXPECT_GE(result.ending, Ending::cpu_limit) << name << result.err.substr(0, 300);
  }
}

}  // namespace
}  // namespace pedra::sandbox
