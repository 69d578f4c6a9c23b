// Habits that work on a student's own machine, or on another judge.
#include "classroom.h"

namespace pedra::testing {
namespace {

class Elsewhere : public Classroom {
 protected:
  void SetUp() override { more = only_two_groups; }

  void use_the_streams() { program = "args: [], input: stdin, output: stdout"; }

  const Words streams = {"INPUT stdin", "OUTPUT stdout", "STRATEGY 1"};
};

TEST_F(Elsewhere, AProgramMayRaiseItsStackLimitAndStillHasOnlyItsMemory) {
  const std::string raises =
      "START struct rlimit all = {RLIM_INFINITY, RLIM_INFINITY}; if (setrlimit(RLIMIT_STACK, "
      "&all)) return 1";
  const std::string before =
      "#include <sys/resource.h>\nint deep(volatile int n) { return deep(n + 1) + n; }\n";
  submit("main.c", before + student({raises}));
  EXPECT_THAT(deviations_when_accepted(), ElementsAre());
  submit("main.c", before + student({raises, "EACH position = deep(0)"}));
  EXPECT_EQ(check({"--no-counterexamples"})["verdict"], "memory_limit");
}

TEST_F(Elsewhere, JavaAndNodeRecurseDeeplyAndKnowThatTheyAreOnAJudge) {
  use_the_streams();
  more = "extends: find\n";
  submission = folder.write("Main.java", R"(public class Main {
    static int deep(int n) { return n == 0 ? 0 : 1 + deep(n - 1); }
    public static void main(String[] a) {
      if (System.getProperty("ONLINE_JUDGE") == null) return;
      var in = new java.util.Scanner(System.in);
      for (int n = in.nextInt() + deep(300000) - 300000; n > 0; n--) {
        String p = in.next();
        int at = in.next().indexOf(p) + 1;
        System.out.println(at > 0 ? "S " + at : "N");
      } } })");
  EXPECT_THAT(deviations_when_accepted(), ElementsAre());
  submission = folder.write("main.js", R"(const deep = n => n && 1 + deep(n - 1);
    deep(process.env.ONLINE_JUDGE ? 300000 : -1);
    for (const line of require('fs').readFileSync(0, 'utf8').trim().split('\n').slice(1)) {
      const [p, t] = line.split(' ');
      console.log(t.includes(p) ? `S ${t.indexOf(p) + 1}` : 'N');
    })");
  EXPECT_THAT(deviations_when_accepted(), ElementsAre());
}

TEST_F(Elsewhere, OnlineJudgeIsDefinedOnlyWhereTheInputIsStandard) {
  submit("main.c", "#ifdef ONLINE_JUDGE\n#error\n#endif\n" + student());
  EXPECT_THAT(deviations_when_accepted(), ElementsAre());
  use_the_streams();
  submit("main.c", "#ifndef ONLINE_JUDGE\n#error\n#endif\n" + student(streams));
  EXPECT_THAT(deviations_when_accepted(), ElementsAre());
  submit("Makefile", "tp3:\n\t/usr/bin/gcc main.c -o tp3\n");
  EXPECT_THAT(deviations_when_accepted(), ElementsAre());
}

TEST_F(Elsewhere, FilesOfItsOwnStandInForTheStreams) {
  use_the_streams();
  submit("input.txt", "1\na a\n");
  submit("main.c", student({"INPUT freopen(\"input.txt\", \"r\", stdin)", "STRATEGY 1",
                            "OUTPUT fopen(\"output.txt\", \"w\")"}));
  EXPECT_THAT(deviations_when_accepted(), ElementsAre("input_name", "output_name"));
}

TEST_F(Elsewhere, OpenMpNeedsNoFlagAndItsThreadsWaitWithoutSpinning) {
  submit("main.c", "#include <omp.h>\n" +
                       student({"START if (omp_get_max_threads() != 2 || "
                                "strcmp(getenv(\"OMP_WAIT_POLICY\"), \"passive\")) return 1"}));
  EXPECT_THAT(deviations_when_accepted({"--jobs", "8"}), ElementsAre());
}

TEST_F(Elsewhere, WhatGitLeavesInPlaceOfTheFilesIsNamed) {
  ASSERT_EQ(run_shell("git init -q --bare tp", folder.path()).status, 0);
  EXPECT_THAT(check()["message"], HasSubstr("bare git repository"));
  std::filesystem::remove_all(folder / "tp");
  submit("README.md", "");
  submit(".gitmodules", "[submodule \"src\"]\r\n\tpath = src\r\n\turl = ../src\r\n");
  EXPECT_THAT(check()["message"], HasSubstr("src is an empty git submodule"));
  submit("src/main.c", "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9\n");
  EXPECT_THAT(check()["message"],
              HasSubstr("src/main.c was left out: it is only a Git LFS pointer"));
  submit("src/main.c", student());
  EXPECT_THAT(check()["notes"], ::testing::IsEmpty());
}

TEST_F(Elsewhere, AStrayLinkInAnArchiveCostsNothing) {
  submit("main.c", student());
  ASSERT_EQ(run_shell("ln -s /home/example/build/compile_commands.json tp && tar czf tp.tgz tp",
                      folder.path())
                .status,
            0);
  submission = "tp.tgz";
  EXPECT_THAT(deviations_when_accepted(), ElementsAre());
}

}  // namespace
}  // namespace pedra::testing
