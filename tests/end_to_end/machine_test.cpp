// The judge on machines that refuse it things, and when it is stopped.
#include <sched.h>
#include <seccomp.h>
#include <sys/prctl.h>
#include <sys/resource.h>

#include <csignal>
#include <set>

#include "classroom.h"
#include "processes.h"

namespace pedra::testing {
namespace {

// As Docker's default profile does.
void refuse(bool landlock_too) {
  scmp_filter_ctx filter = ::seccomp_init(SCMP_ACT_ALLOW);
  for (const int call : {SCMP_SYS(unshare), SCMP_SYS(mount), SCMP_SYS(setns)}) {
    ::seccomp_rule_add(filter, SCMP_ACT_ERRNO(EPERM), call, 0);
  }
  ::seccomp_rule_add(filter, SCMP_ACT_ERRNO(ENOSYS), SCMP_SYS(clone3), 0);
  for (const std::uint64_t flag : {CLONE_NEWUSER, CLONE_NEWNS, CLONE_NEWPID}) {
    const scmp_arg_cmp has_flag{0, SCMP_CMP_MASKED_EQ, flag, flag};
    ::seccomp_rule_add_array(filter, SCMP_ACT_ERRNO(EPERM), SCMP_SYS(clone), 1, &has_flag);
  }
  constexpr int landlock_create_ruleset = 444;
  if (landlock_too) ::seccomp_rule_add(filter, SCMP_ACT_ERRNO(ENOSYS), landlock_create_ruleset, 0);
  if (::seccomp_load(filter) != 0) ::_exit(125);
}

// Keeps the machine safe should the judge ever take a failed launch's -1 for a process id.
void refuse_killing_everything() {
  scmp_filter_ctx filter = ::seccomp_init(SCMP_ACT_ALLOW);
  const scmp_arg_cmp everything{0, SCMP_CMP_MASKED_EQ, 0xffffffff, 0xffffffff};
  if (::seccomp_rule_add_array(filter, SCMP_ACT_ERRNO(EPERM), SCMP_SYS(kill), 1, &everything) !=
          0 ||
      ::seccomp_load(filter) != 0) {
    ::_exit(125);
  }
}

class Machine : public Classroom {
 protected:
  void SetUp() override { submit("main.c", student()); }
};

TEST_F(Machine, WithoutNamespacesFallsBackToLandlock) {
  if (!has_tier("landlock")) GTEST_SKIP() << "this machine lacks Landlock";
  const auto docker = [] { refuse(false); };
  const Json report = check({}, docker);
  EXPECT_EQ(report["sandbox"], "landlock");
  EXPECT_EQ(report["score"], 100);
  EXPECT_THAT(outcome.out, HasSubstr("sandbox landlock"));
  EXPECT_EQ(check({"--sandbox", "namespaces"}, docker)["verdict"], "judge_error");

  const Outcome doctor = run_pedra({"doctor"}, "/", docker);
  EXPECT_EQ(doctor.status, 0);
  EXPECT_THAT(doctor.out, HasSubstr("namespaces: does not work (cannot create a user namespace"));
  EXPECT_THAT(doctor.out, HasSubstr("landlock: works, and will be used"));
  EXPECT_THAT(doctor.out, HasSubstr("filling the disk for a moment"));
}

TEST_F(Machine, WithLandlockAloneGivesNoScoreToAProgramThatIsRefusedTmp) {
  if (!has_tier("landlock")) GTEST_SKIP() << "this machine lacks Landlock";
  more = only_two_groups + "limits: {time: 0.5s}";
  for (const char* habit :
       {"START if (!tmpfile()) return 1",
        "START if (chdir(P_tmpdir) || !fopen(\"pedra-test\", \"w\")) return 0",
        "START while (!tmpfile()) usleep(1000)", "EACH if (n > 20 && !tmpfile()) return 1"}) {
    submit("main.c", student({habit}));
    EXPECT_EQ(check({"--sandbox", "landlock"})["score"], nullptr) << habit;
    EXPECT_THAT(outcome.err, HasSubstr("needs to write in /tmp"));
  }
  program += ", deviations: reject";
  submit("main.c", student({"END return !tmpfile()"}));
  EXPECT_EQ(check({"--sandbox", "landlock"})["score"], nullptr);
}

TEST_F(Machine, WithLandlockAloneGivesNoScoreToAProcessPool) {
  if (!has_tier("landlock")) GTEST_SKIP() << "this machine lacks Landlock";
  more = only_two_groups;
  submission = folder.write("pool/tp3.py",
                            "from concurrent.futures import ProcessPoolExecutor\n"
                            "ProcessPoolExecutor(2).shutdown()\n" +
                                program_file("student.py"));
  EXPECT_EQ(check({"--sandbox", "landlock"})["score"], nullptr);
  EXPECT_THAT(outcome.err, HasSubstr("needs to write in /dev/shm"));
  if (has_tier("namespaces")) EXPECT_EQ(check({"--sandbox", "namespaces"})["score"], 100);
}

TEST_F(Machine, WithLandlockAloneDoesNotBlameABuildThatIsRefusedTmp) {
  if (!has_tier("landlock")) GTEST_SKIP() << "this machine lacks Landlock";
  more = only_two_groups;
  const std::string build = "cc -c main.c -o /tmp/pedra-test.o && cc /tmp/pedra-test.o -o tp3";
  submit("Makefile", "tp3:\n\t" + build + "\n");
  program = "strategies: [1], deviations: 50%";
  EXPECT_EQ(check({"--sandbox", "landlock"})["score"], 100);
  program = "strategies: [1], build: " + build;
  EXPECT_EQ(check({"--sandbox", "landlock"})["score"], nullptr);
}

TEST_F(Machine, WithLandlockAloneScoresAProgramThatOnlyMentionsTmpOrDoesWithout) {
  if (!has_tier("landlock")) GTEST_SKIP() << "this machine lacks Landlock";
  more = only_two_groups;
  submit("main.c", student({"START tmpfile()"}));
  EXPECT_EQ(check({"--sandbox", "landlock"})["score"], 100);
  submit("main.c",
         student({"START if (!fopen(\"/tmp/pedra-test\", \"r\")) return 1 // tmpfile()"}));
  EXPECT_EQ(check({"--sandbox", "landlock"})["score"], 0);
  submit("Makefile", "tp3:\n\tmkdir -p $(CURDIR)/obj && cc main.c -o tp3\n");
  submit("main.c", "int main(void) { return }");
  EXPECT_EQ(check({"--sandbox", "landlock"})["verdict"], "build_error");
}

TEST_F(Machine, WithoutAnyTierGradesOnlyIfToldTo) {
  const auto bare = [] { refuse(true); };
  EXPECT_EQ(check({}, bare)["score"], nullptr);
  EXPECT_THAT(outcome.err, HasSubstr("--sandbox none"));
  EXPECT_EQ(run_pedra({"doctor"}, "/", bare).status, 3);
  const Json report = check({"--sandbox", "none"}, bare);
  EXPECT_EQ(report["sandbox"], "none");
  EXPECT_EQ(report["score"], 100);
}

TEST_F(Machine, WithAKernelAsSmallAsGvisorsGradesWithLimitsAlone) {
  const auto gvisor = [] {
    refuse(true);
    scmp_filter_ctx filter = ::seccomp_init(SCMP_ACT_ALLOW);
    for (const std::uint64_t option : {PR_CAP_AMBIENT, PR_SET_CHILD_SUBREAPER}) {
      const scmp_arg_cmp is_option{0, SCMP_CMP_EQ, option, 0};
      ::seccomp_rule_add_array(filter, SCMP_ACT_ERRNO(EINVAL), SCMP_SYS(prctl), 1, &is_option);
    }
    if (::seccomp_load(filter) != 0) ::_exit(125);
  };
  EXPECT_EQ(check({"--sandbox", "none"}, gvisor)["score"], 100);
}

TEST_F(Machine, ShortOfDescriptorsGivesFullMarksOrNone) {
  std::set<std::string> verdicts;
  for (const rlim_t most : {8, 12, 20, 40, 70}) {
    const Json report = check({"--jobs", "8"}, [most] {
      const rlimit limit{most, most};
      refuse_killing_everything();
      ::closefrom(3);
      ::setrlimit(RLIMIT_NOFILE, &limit);
    });
    verdicts.insert(report["verdict"]);
  }
  EXPECT_THAT(verdicts, ElementsAre("accepted", "judge_error"));
}

TEST_F(Machine, WithTightHardLimitsObjectsOnlyToARunThatMeetsOne) {
  const auto under = [](decltype(RLIMIT_AS) resource, rlim_t most) {
    return [=] {
      const rlimit limit{most, most};
      ::setrlimit(resource, &limit);
    };
  };
  const auto objects = [&](const std::string& flag, const std::function<void()>& limit) {
    return check({}, limit)["score"].is_null() && outcome.err.find(flag) != std::string::npos;
  };
  const auto addresses = under(RLIMIT_AS, rlim_t{1} << 30U);
  const auto files = under(RLIMIT_FSIZE, 8'000'000);
  const auto time = under(RLIMIT_CPU, 2);
  more = only_two_groups + "limits: {time: 5s}";
  EXPECT_EQ(check({}, [&] { addresses(), files(), time(); })["score"], 100);
  submit("main.c", student({"START *(volatile int*)0 = 1"}));
  EXPECT_EQ(check({}, addresses)["verdict"], "runtime_error");
  EXPECT_THAT(outcome.out, Not(HasSubstr("found no memory error")));
  submit("main.c", student({"START for (int i = 0; i < 1e7; i++) putchar(' ')"}));
  EXPECT_TRUE(objects("-Hf", files));
  submit("main.c", student({"START void* volatile all = malloc(1L << 31); "
                            "if (!all) return perror(\"malloc\"), 1"}));
  EXPECT_TRUE(objects("-Hv", addresses));
  submit("main.c", student({"START for (volatile int i = 0;;) i = 1"}));
  EXPECT_TRUE(objects("-Ht", under(RLIMIT_CPU, 1)));
}

// As WSL's mirrored networking has. A process can have only one.
TEST_F(Machine, WithAnotherSeccompListenerUsesNamespacesOrNamesTheCause) {
  if (!has_tier("landlock") || !has_tier("namespaces")) GTEST_SKIP() << "this machine lacks a tier";
  const auto listen = [] {
    scmp_filter_ctx filter = ::seccomp_init(SCMP_ACT_ALLOW);
    ::seccomp_rule_add(filter, SCMP_ACT_NOTIFY, SCMP_SYS(acct), 0);
    if (::seccomp_load(filter) != 0 || ::dup(::seccomp_notify_fd(filter)) < 0) ::_exit(125);
  };
  EXPECT_EQ(check({}, listen)["score"], 100);
  EXPECT_THAT(check({"--sandbox", "landlock"}, listen)["message"], HasSubstr("seccomp listener"));
}

TEST_F(Machine, LetsAProgramReadItsAuxiliaryVector) {
  if (!has_tier("landlock")) GTEST_SKIP() << "this machine lacks Landlock";
  // A kernel before 6.4 answers EINVAL.
  submit("main.c", "#include <errno.h>\n#include <sys/prctl.h>\n" +
                       student({"START if (prctl(0x41555856, 0, 0, 0, 0) < 0 && errno == ENOSYS) "
                                "return 1"}));
  EXPECT_EQ(check({"--sandbox", "landlock"})["score"], 100);
}

TEST_F(Machine, AnOrdinaryUserCanGrade) {
  if (::geteuid() != 0) GTEST_SKIP() << "every other test shows it";
  const Outcome result = run_shell(
      "cp \"$(command -v pedra)\" . && setpriv --reuid 54321 --regid 54321 --clear-groups "
      "./pedra check tp",
      folder.path());
  EXPECT_THAT(result.out, HasSubstr("Result: accepted")) << result.err;
}

TEST_F(Machine, WhoseUserHasFewProcessesLeftDoesNotBlameTheMakefile) {
  if (::geteuid() != 0) GTEST_SKIP() << "it needs a user that runs nothing else";
  submit("Makefile", "tp3:\n\tfor i in `seq 16`; do sleep 1 & done; wait\n\tcc -o tp3 main.c\n");
  folder.write("crowd.sh", R"(for i in `seq $1`; do sleep 60 & others="$others $!"; done
                              ./pedra check tp --jobs 1; kill $others; wait)");
  const auto check_beside = [&](const std::string& others) {
    const std::string as_user = "setpriv --reuid 54323 --regid 54323 --clear-groups";
    return run_shell(
        "cp \"$(command -v pedra)\" . && " + as_user + " prlimit --nproc=60 sh crowd.sh " + others,
        folder.path());
  };
  EXPECT_THAT(check_beside("1").out, ::testing::AllOf(HasSubstr("Result: accepted"),
                                                      Not(HasSubstr("Makefile fails here"))));
  const Outcome crowded = check_beside("46");
  EXPECT_THAT(crowded.out, HasSubstr("Result: judge error"));
  EXPECT_THAT(crowded.err, HasSubstr("ulimit -Hu"));
}

TEST_F(Machine, InterruptedOrKilledLeavesNoProcessOrFolder) {
  const std::string name = unique_name();
  submit("main.c", "#include <sys/prctl.h>\n" +
                       student({"START prctl(PR_SET_NAME, \"" + name + "\"); fork(); sleep(25)"}));
  more = "limits: {time: 20s}";
  write_assignment();
  for (const std::string tier : {"namespaces", "landlock"}) {
    if (!has_tier(tier)) continue;
    for (const int signal : {SIGINT, SIGKILL}) {
      const TemporaryFolder scratch;
      Child judge(pedra_command({"check", "tp", "--assignment", "a.yaml", "--sandbox", tier,
                                 "--json", scratch / "report.json"}),
                  folder.path(), [&] { ::setenv("TMPDIR", scratch.path().c_str(), 1); });
      ASSERT_TRUE(eventually([&] { return processes_named(name).size() >= 2; }));
      ::kill(judge.id(), signal);
      EXPECT_EQ(judge.wait().status, 128 + signal);
      const auto all_gone = [&] { return processes_named(name).empty() && scratch.empty(); };
      EXPECT_TRUE(signal == SIGINT ? all_gone() : eventually(all_gone)) << tier << " " << signal;
    }
  }
}

}  // namespace
}  // namespace pedra::testing
