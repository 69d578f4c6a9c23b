// What `pedra verify` proves of a task's own programs, and how their faults are told.
#include "classroom.h"

namespace pedra::testing {
namespace {

class Verifying : public ::testing::Test {
 protected:
  Verifying() {
    folder.write("gen.c",
                 "#include <stdio.h>\n#include <stdlib.h>\n"
                 "int main(int c, char **v) { printf(\"%d\\n\", atoi(v[1]) % 1000); }");
    folder.write("right.c", printing("\"%d\\n%d\\n\", n, 2 * n"));
  }

  static std::string printing(const std::string& arguments) {
    return "#include <stdio.h>\nint main(void) { int n; scanf(\"%d\", &n); printf(" + arguments +
           "); }";
  }

  // Both streams, on one line.
  std::string run(Words command) {
    folder.write("a.yaml", "task: {generator: " + generator + ", solution: right.c" + checker +
                               "}\nprogram: {args: [], input: stdin, output: stdout" + program +
                               "}\n" + groups + "\n" + more);
    command.insert(command.end(), {"--assignment", "a.yaml"});
    outcome = run_pedra(command, folder.path());
    std::string all = outcome.out + outcome.err;
    std::ranges::replace(all, '\n', ' ');
    return all;
  }

  void use_checker(const std::string& body) {
    folder.write(
        "check.py",
        "import sys\ndue, got = open(sys.argv[2]).read().split(), sys.stdin.read().split()\n" +
            body);
    checker = ", checker: check.py";
  }

  TemporaryFolder folder;
  Outcome outcome;
  std::string generator = "gen.c";
  std::string checker;
  std::string program;
  std::string groups = "groups: {few: {weight: 1, tests: 40}}";
  std::string more;
};

TEST_F(Verifying, AWrongProgramMustFailWithEverySeed) {
  groups = "groups: {few: {weight: 1, tests: 12}}";
  // It is wrong on one input in 12, so the tests of about one seed in three miss it.
  folder.write("wrong.c", printing("\"%d\\n%d\\n\", n, n % 12 == 5 ? 0 : 2 * n"));
  std::string seed = "1";
  while (run({"check", "wrong.c", "--seed", seed, "--no-counterexamples"}), outcome.status == 0)
    seed += "1";
  EXPECT_THAT(run({"verify", "--wrong", "wrong.c", "--seed", seed}),
              HasSubstr("wrong.c is wrong, but passes every test with --seed"));
  EXPECT_EQ(outcome.status, 1);
}

TEST_F(Verifying, AGeneratorMustFollowItsSeed) {
  folder.write("gen.c", "#include <stdio.h>\nint main(int c, char **v) { puts(v[2]); }");
  EXPECT_THAT(run({"verify"}), HasSubstr("gen.c gives the same tests for every seed"));
  EXPECT_EQ(outcome.status, 1);
}

TEST_F(Verifying, ACheckerMustRefuseAndSurviveSpoiltOutputs) {
  groups = "groups: {few: {weight: 1, tests: 2}, more: {weight: 1, files: [many.in]}}";
  folder.write("many.in", "7\n");
  use_checker("sys.exit(42 if all(int(a) == int(b) for a, b in zip(due, got)) else 43)");
  EXPECT_THAT(run({"verify"}),
              ::testing::AllOf(HasSubstr("accepts an output without its last word"),
                               HasSubstr("accepts an output with a number too many"),
                               HasSubstr("check.py, line 3: ValueError")));
  EXPECT_EQ(outcome.status, 1);
}

TEST_F(Verifying, TheInstructorsErrorsAreShownAtTheirLine) {
  use_checker("import absent");
  EXPECT_THAT(run({"gen", "-o", "t"}), HasSubstr("check.py, line 3: ModuleNotFoundError"));
  use_checker("open(sys.argv[3] + 'teammessage.txt', 'w').write('odd length'); sys.exit(43)");
  EXPECT_THAT(run({"gen", "-o", "t"}),
              HasSubstr("does not accept the output of right.c. odd length"));
  generator = folder.write("gen.js", "const a = 1;\nb + a;\n");
  EXPECT_THAT(run({"gen", "-o", "t"}), HasSubstr("gen.js, line 2: ReferenceError"));
}

TEST_F(Verifying, TheCheckersMessageForJudgesReachesOnlyTheStaff) {
  groups = "groups: {few: {weight: 1, tests: 2}}";
  use_checker(
      "open(sys.argv[3] + 'judgemessage.txt', 'w').write('private-reason'); sys.exit(42 if due == "
      "got else 43)");
  folder.write("class/example.c", printing("\"%d\\n0\\n\", n"));
  run({"grade", "class", "-o", "results"});
  EXPECT_THAT(folder.read("results/staff/example.json"), HasSubstr("private-reason"));
  EXPECT_EQ(run_shell("grep -rl private-reason results/reports results/*.csv", folder.path()).out,
            "");
}

TEST_F(Verifying, GroupsOfFilesAloneGetNoGeneratedOneAndLinesMayCount) {
  groups = "groups: {exam: {weight: 1, files: [one.in]}}";
  folder.write("one.in", "7\n");
  folder.write("flat.c", printing("\"%d  %d\\n\", n, 2 * n"));
  run({"check", "flat.c", "--json", "report.json"});
  EXPECT_THAT(column(Json::parse(folder.read("report.json"))["strategies"][0]["groups"], "name"),
              ElementsAre("exam"));
  EXPECT_EQ(outcome.status, 0);
  more = "layout: {compare: lines}";
  EXPECT_THAT(run({"check", "flat.c"}), HasSubstr("value 2 of line 1"));
  folder.write("spaced.c", printing("\" %d \\r\\n%d\\n\\n\", n, 2 * n"));
  EXPECT_THAT(run({"check", "spaced.c"}), HasSubstr("score 100"));
  more = "layout: {base: 0}";
  EXPECT_THAT(run({"check", "flat.c"}), HasSubstr("layout.cases"));
}

TEST_F(Verifying, PromptsBeforeTheAnswerAreForgivenAndHideNoWrongOne) {
  groups = "groups: {few: {weight: 1, tests: 3}}";
  folder.write("asks.c", printing("\"Number 1:\\nResult: %d\\n%d\\n\", n, 2 * n"));
  EXPECT_THAT(run({"check", "asks.c"}),
              ::testing::AllOf(HasSubstr("score 100"), HasSubstr("prompts")));
  folder.write("asks.c", printing("\"Either: %d %d or: %d 0\\n\", n, 2 * n, n"));
  EXPECT_THAT(run({"check", "asks.c"}), HasSubstr("score 0"));
}

TEST_F(Verifying, EachStrategyMayBeAnExecutableOfItsOwn) {
  groups = "groups: {few: {weight: 1, tests: 3}}";
  program = ", run: './{strategy}', strategies: [naive, linear]";
  folder.write("tp/naive.c", folder.read("right.c"));
  folder.write("tp/linear.c", printing("\"%d\\n-1\\n\", n"));
  folder.write("tp/Makefile", "all: naive linear\n");
  EXPECT_THAT(run({"check", "tp"}),
              ::testing::AllOf(HasSubstr("score 50"), HasSubstr("| ./linear")));
  EXPECT_THAT(run({"verify"}), HasSubstr("Verified"));
}

TEST_F(Verifying, ALanguageHasTheTimeOfItsFactor) {
  groups = "groups: {exam: {weight: 1, files: [one.in]}}";
  folder.write("one.in", "7\n");
  folder.write(
      "slow.py",
      "import time\nwhile time.process_time() < 0.3: pass\nn = int(input())\nprint(n, 2 * n)");
  more = "limits: {time: 0.2s, time_factor: {java: 9}}";
  EXPECT_THAT(run({"check", "slow.py", "--no-counterexamples"}), HasSubstr("time limit"));
  more = "limits: {time: 0.2s, time_factor: {python: 5}}";
  EXPECT_THAT(run({"check", "slow.py"}), HasSubstr("score 100"));
  EXPECT_THAT(run({"verify", "--right", "slow.py"}), HasSubstr("time_factor: {python: "));
  more = "limits: {time_factor: {pyton: 5}}";
  EXPECT_THAT(run({"check", "slow.py"}), HasSubstr("python"));
  EXPECT_EQ(outcome.status, 2);
}

}  // namespace
}  // namespace pedra::testing
