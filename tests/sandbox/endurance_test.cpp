#include <atomic>
#include <thread>

#include "processes.h"
#include "tiers.h"

namespace pedra::sandbox {
namespace {

// Long enough that once per tier will do.
class Endurance : public UnderEveryTier {
 protected:
  void expect_no_leak_in(std::size_t runs);
};
INSTANTIATE_TEST_SUITE_P(Sandbox, Endurance,
                         ::testing::Values(Setup{"Namespaces", Tier::namespaces, false},
                                           Setup{"Landlock", Tier::landlock, false}),
                         ::testing::PrintToStringParamName());

std::string proc(pid_t id, const std::string& name) {
  return testing::read_file("/proc/" + std::to_string(id) + "/" + name);
}

long status_field(pid_t id, const std::string& label) {
  const std::string status = proc(id, "status");
  return std::stol(status.substr(status.find(label) + label.size()));
}

TEST_P(Endurance, ACrowdedMachineGivesNoFalseTimeLimit) {
  const unsigned cores = std::thread::hardware_concurrency();
  std::atomic<int> left = 1000;
  std::atomic<int> passed = 0;
  {
    std::vector<std::jthread> threads;
    for (unsigned neighbour = 0; neighbour < cores; ++neighbour) {
      threads.emplace_back([&] {
        while (left > 0) {
        }
      });
    }
    for (unsigned job = 0; job < 4 * cores; ++job) {
      threads.emplace_back([&] {
        // With a fifth of a core, a plain clock would often pass this wall limit.
        Command command = test_program("honest", {"burn", "8"});
        command.limits.cpu = 40ms;
        command.limits.wall = 60ms;
        while (left-- > 0) passed += run(command).succeeded() ? 1 : 0;
      });
    }
  }
  EXPECT_EQ(passed, 1000);
}

void Endurance::expect_no_leak_in(std::size_t runs) {
  const std::array commands = {test_program("honest", {"write", "100"}),
                               test_program("honest", {"raise", "11"}),
                               Command{.arguments = {"missing"}}};
  const auto run_many = [&](std::size_t count) {
    for (std::size_t i = 0; i < count; ++i) {
      ASSERT_EQ(run(commands[i % 3]).ending, static_cast<Ending>(i % 3));
    }
  };
  const auto descriptors = [] {
    return std::distance(std::filesystem::directory_iterator("/proc/self/fd"), {});
  };
  run_many(300);
  const auto helpers = testing::children_of(::getpid());
  ASSERT_EQ(helpers.size(), 1U);
  const pid_t helper = helpers[0];
  const auto state = [&] {
    return std::tuple(descriptors(), status_field(helper, "FDSize:"), proc(helper, "mountinfo"),
                      proc(::getpid(), "mountinfo"), testing::children_of(::getpid()));
  };
  const auto before = state();
  const long helper_memory = status_field(helper, "VmRSS:");
  [[maybe_unused]] const long own_memory = status_field(::getpid(), "VmRSS:");
  run_many(runs);
  EXPECT_EQ(state(), before);
  // The next supervisor and the last few. A busy kernel is slow to end them, and each run collects
  // some.
  EXPECT_TRUE(testing::eventually([&] {
    run_many(1);
    return testing::children_of(helper).size() <= 4;
  }));
  EXPECT_LT(status_field(helper, "VmRSS:") - helper_memory, 256);  // KiB
#ifndef __SANITIZE_ADDRESS__  // which holds freed memory back, and finds leaks by itself
  EXPECT_LT(status_field(::getpid(), "VmRSS:") - own_memory, 256);
#endif
}

TEST_P(Endurance, RunsLeakNoDescriptorProcessOrMount) { expect_no_leak_in(300); }

// Long enough to show a leak of 26 bytes a run.
TEST_P(Endurance, SoakOfTenThousandRunsLeaksNoMemoryEither) { expect_no_leak_in(10'000); }

}  // namespace
}  // namespace pedra::sandbox
