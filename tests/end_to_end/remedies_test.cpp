// What Pedra says on a machine that is short of something.
#include <sched.h>
#include <sys/mount.h>
#include <unistd.h>

#include "classroom.h"

namespace pedra::testing {
namespace {

TEST(Doctor, GoesOnUnderALimitOnAddresses) {
  const Outcome outcome = run_shell("ulimit -v 8000000; pedra doctor");
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_THAT(outcome.out, HasSubstr("The sanitizers cannot"));
  EXPECT_THAT(outcome.out, HasSubstr("-Hv"));
}

class SmallDisk : public Classroom {
 protected:
  void SetUp() override {
    if (::geteuid() != 0) GTEST_SKIP() << "only root can mount a small disk";
  }

  // Only that process sees the disk, which is its $TMPDIR.
  std::function<void()> mounted(unsigned long flags) const {
    return [this, flags] {
      if (::unshare(CLONE_NEWNS) != 0 ||
          ::mount(nullptr, "/", nullptr, MS_REC | MS_PRIVATE, nullptr) != 0 ||
          ::mount("none", disk.path().c_str(), "tmpfs", flags, "size=64k") != 0)
        ::_exit(99);
      ::setenv("TMPDIR", disk.path().c_str(), 1);
    };
  }

  const TemporaryFolder disk;
};

TEST_F(SmallDisk, ThatIsFullIsNotBlamedOnLandlock) {
  if (!has_tier("landlock")) GTEST_SKIP();
  submit("main.c", student());
  EXPECT_EQ(check({"--sandbox", "landlock"}, mounted(0))["verdict"], "judge_error");
  EXPECT_THAT(outcome.err, HasSubstr("make room there, or set TMPDIR"));
  EXPECT_THAT(outcome.err, Not(HasSubstr("Linux 5.13")));
  EXPECT_THAT(outcome.err, Not(HasSubstr("--sandbox none")));
}

TEST_F(SmallDisk, ThatIsReadOnlyIsNotBlamedOnPermissions) {
  EXPECT_THAT(run_pedra({"init", disk.path()}, "/", mounted(MS_RDONLY)).err,
              HasSubstr("the disk is read-only"));
}

}  // namespace
}  // namespace pedra::testing
