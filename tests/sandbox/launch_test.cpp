#include "sandbox/launch.h"

#include <gtest/gtest.h>
#include <sys/resource.h>
#include <sys/socket.h>

#include <array>

#include "sandbox/descriptor.h"
#include "sandbox/kill_child.h"

namespace pedra::sandbox {
namespace {

// Returns 0 if it threw.
pid_t launch_with_spare_descriptors(int spare) {
  std::array<int, 2> ends{};
  must(::socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()), "make a pair");
  const Descriptor ours(ends[0]);
  const Descriptor theirs(ends[1]);
  rlimit before{};
  ::getrlimit(RLIMIT_NOFILE, &before);
  const int lowest_free = Descriptor(::dup(ours.get())).get();
  const rlimit tight{static_cast<rlim_t>(lowest_free + spare), before.rlim_max};
  ::setrlimit(RLIMIT_NOFILE, &tight);
  pid_t id = 0;
  try {
    id = launch_helper(theirs.get());
  } catch (const Error&) {
    id = 0;
  }
  ::setrlimit(RLIMIT_NOFILE, &before);
  return id;
}

TEST(Launch, GivesARealProcessOrAnErrorWhicheverStepRunsOutOfDescriptors) {
  const pid_t helper = launch_with_spare_descriptors(16);
  ASSERT_GT(helper, 1);
  EXPECT_EQ(::waitpid(helper, nullptr, 0), helper);
  EXPECT_EQ(launch_with_spare_descriptors(0), 0);
  EXPECT_EQ(launch_with_spare_descriptors(1), 0);
}

TEST(KillChild, SparesAProcessThatIsNotTheCallersChild) {
  const pid_t sleeper = must(::fork(), "fork");
  if (sleeper == 0) ::_exit(static_cast<int>(::sleep(20)));
  const pid_t sibling = must(::fork(), "fork");
  if (sibling == 0) {
    kill_child(sleeper);
    ::_exit(0);
  }
  ::waitpid(sibling, nullptr, 0);
  ::kill(sleeper, SIGTERM);
  int status = 0;
  ::waitpid(sleeper, &status, 0);
  EXPECT_EQ(WTERMSIG(status), SIGTERM);
}

}  // namespace
}  // namespace pedra::sandbox
