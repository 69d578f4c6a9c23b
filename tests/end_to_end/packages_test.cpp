// Tests, packages, checkers and generators that come from elsewhere, and those that Pedra writes.
#include "classroom.h"
#include "packing.h"

namespace pedra::testing {
namespace {

// The task is to double a number.
std::string doubling(const std::string& statement) {
  return "#include <stdio.h>\nint main(void) { long n; if (scanf(\"%ld\", &n) != 1) return 2; " +
         statement + "; }\n";
}
const std::string doubles = doubling(R"(printf("%ld\n", 2 * n))");
const std::string squares = doubling(R"(printf("%ld\n", n * n))");

class FromElsewhere : public ::testing::Test {
 protected:
  void write_test(const std::string& name, long number) const {
    folder.write(name + ".in", std::to_string(number) + "\n");
    folder.write(name + ".ans", std::to_string(2 * number) + "\n");
  }

  Outcome run(Words command) const {
    command.insert(command.end(), {"--assignment", assignment});
    return run_pedra(command, folder.path());
  }

  Json report_on(const std::string& source, const std::string& name = "main.c") const {
    const Outcome outcome = run({"check", folder.write("tp/" + name, source), "--json", "-"});
    EXPECT_NE(outcome.status, 2) << outcome.err;
    return Json::parse(outcome.out);
  }

  TemporaryFolder folder;
  std::string assignment = "a.yaml";
};

TEST_F(FromElsewhere, AFolderOfTestsGradesAndShowsOnlyItsSamples) {
  assignment = "data";
  write_test("data/1", 2);
  write_test("data/2", 77);
  EXPECT_EQ(report_on(doubles)["score"], 100);
  Json report = report_on(squares);
  EXPECT_EQ(report["score"], 50);
  EXPECT_TRUE(report["strategies"][0]["counterexamples"].empty());
  EXPECT_TRUE(report_on(doubling("puts(\"0\")"))["strategies"][0]["counterexamples"].empty());

  write_test("data/sample/1", 2);
  write_test("data/sample/2", 1234);
  report = report_on(squares);
  EXPECT_THAT(column(report["strategies"][0]["counterexamples"], "input"), ElementsAre("1234\n"));
  EXPECT_TRUE(report["notes"].empty()) << report["notes"];
  report = report_on("main = interact id", "main.hs");
  EXPECT_TRUE(report["score"].is_null());
  EXPECT_THAT(report.dump(), HasSubstr("main.hs is in a language that Pedra does not know"));
}

TEST_F(FromElsewhere, ItsTestsAreShrunkWithALayout) {
  folder.write("data/1.in", "abcabcabcaaaaaab\n");
  folder.write("data/1.out", "16\n");
  const std::string length = "import sys\nword = input()\nprint(len(word)";
  folder.write("right.py", length + ")");
  folder.write("a.yaml",
               "task: {tests: data, solution: right.py}\nlayout: {cases: single, case: '{text}'}");
  const Json report = report_on(length + " - ('aa' in word))", "main.py");
  EXPECT_THAT(column(report["strategies"][0]["counterexamples"], "input"), ElementsAre("aa\n"));
}

TEST_F(FromElsewhere, AClassKeepsItsGradesWhenTheTestsAreGoneAndLosesThemWhenAnAnswerChanges) {
  assignment = "data";
  write_test("data/1", 2);
  write_test("data/2", 3);
  folder.write("class/example-a/main.c", squares);
  const auto grades_after = [&](const Outcome& outcome) {
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    return folder.read("results/grades.csv");
  };
  EXPECT_THAT(grades_after(run({"grade", "class", "-o", "results"})), HasSubstr(",50,"));
  folder.write("data/2.ans", "9");
  EXPECT_THAT(grades_after(run({"grade", "class", "-o", "results"})), HasSubstr(",100,"));
  std::filesystem::remove_all(folder / "data");
  EXPECT_THAT(grades_after(run_pedra({"grade", "class", "-o", "results"}, folder.path())),
              HasSubstr(",100,"));
}

TEST_F(FromElsewhere, AKattisPackageHoldsItsProgramsToTheirFoldersAndItsInputsToItsValidator) {
  assignment = "p";
  folder.write("p/problem.yaml",
               "validation: custom\nvalidator_flags: 1\nlimits: {time_limit: 0.1}");
  write_test("p/data/sample/1", 2);
  write_test("p/data/secret/1", 3);
  write_test("p/data/secret/0", 1);
  folder.write("p/data/testdata.yaml", "input_validator_flags: 10");
  folder.write("p/input_validators/v/run", "#!/bin/sh\r\n[ $(cat) -le $1 ] && exit 42\r\n");
  folder.write("p/output_validators/near/build",
               "printf '#!/bin/sh\\n' | cat - near >run; chmod +x run");
  folder.write("p/output_validators/near/near",
               "[ \"$(cat)\" -le $(($(cat $2) + $4)) ] && exit 42; exit 43");
  for (const auto& [name, source] :
       {std::pair("accepted/near.c", doubling(R"(printf("%ld", 2 * n + 1))")),
        {"accepted/a.kt", "fun main() {}"},
        {"wrong_answer/a.c", squares},
        {"run_time_error/a.c", doubling(R"(printf("%ld", 2 * n); return 1)")},
        {"time_limit_exceeded/a.c", doubling("for (volatile int on = 1; on;) {}")}})
    folder.write(std::string("p/submissions/") + name, source);
  Outcome outcome = run({"verify"});
  EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.err;
  for (const char* words : {"crashed", "slow", "accepted/a.kt was not tried"})
    EXPECT_THAT(outcome.out, HasSubstr(words));

  std::filesystem::remove_all(folder / "p/submissions");
  folder.write("p/submissions/run_time_error/a.c", squares);
  outcome = run({"verify"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out, HasSubstr("fails, but not as its folder says"));
  write_test("p/data/secret/2", 11);
  EXPECT_THAT(run({"verify"}).err, HasSubstr("p/data/secret/2.in is not a legal input"));
}

TEST_F(FromElsewhere, AKattisPackagesTimeLimitComesFromItsRightPrograms) {
  assignment = "p";
  folder.write("p/problem.yaml", "limits: {time_multiplier: 50}");
  write_test("p/data/secret/1", 3);
  folder.write("p/submissions/accepted/a.c",
               "#include <time.h>\n" + doubling(R"(while (clock() < 105000) {} puts("6"))"));
  EXPECT_THAT(run({"verify"}).out, ::testing::ContainsRegex("assignment's is [6-9] s"));
}

TEST_F(FromElsewhere, ABocaPackageRunsItsScriptsInTheSandbox) {
  assignment = "p.zip";
  folder.write(
      assignment,
      pack(".zip", {{"description/problem.info", "basename=d\r\nfullname=\"Dobro\"\r\n"},
                    {"input/A_1", "2\n"},
                    {"output/A_1", "Dobro: 4\n"},
                    {"limits/c", "#!/bin/bash\ntouch " + (folder / "out") +
                                     "\necho $((2 + 1)); echo 10; echo 64; echo 1\n"},
                    {"compare/c",
                     "#!/bin/bash\ncmp -s $1 $2 && exit 4\ndiff -iw $1 $2 && exit 5\nexit 6\n"}}));
  EXPECT_EQ(report_on(doubling(R"(printf("Dobro: %ld ", 2 * n))"))["score"], 100);
  EXPECT_EQ(report_on(doubling(R"(printf("DOBRO: %ld\n", 2 * n))"))["verdict"], "wrong_answer");
  EXPECT_THAT(run({"verify"}).out,
              HasSubstr("No right program was tried. The assignment's time limit is 0.3 s"));
  EXPECT_FALSE(folder.has("out"));
}

TEST_F(FromElsewhere, CheckersAndGeneratorsWorkWithTheirOwnHeadersAndArguments) {
  folder.write("common/testlib.h", "#include <stdio.h>\n#include <stdlib.h>\n");
  folder.write("params.h", "#define STEP 1000\n");
  folder.write("gen/step.c",
               "#include \"testlib.h\"\n#include \"../params.h\"\n"
               R"(int main(int c, char** v) { printf("%d\n", STEP * atoi(v[c - 1]) + 2); })");
  folder.write("check.c",
               "#include <testlib.h>\n"
               R"(int main(int c, char** v) { long got, due;
      if (c != 5 || fscanf(fopen(v[3], "r"), "%ld", &due) != 1) return 3;
      if (fscanf(fopen(v[2], "r"), "%ld", &got) != 1) return 8;
      fputs("too far", stderr); return labs(got - due) > atol(v[4]); })");
  folder.write("right.c", doubles);
  const std::string file =
      "program: {args: [], input: stdin, output: stdout}\n"
      "groups: {steps: {tests: 3, generator: gen/step.c, args: ['{index}']}}\n"
      "task: {solution: right.c, include: [common], checker: check.c, checker_args: [1]";
  folder.write("a.yaml", file + "}");
  EXPECT_THAT(run({"verify"}).err, HasSubstr("checker_protocol: testlib"));
  folder.write("a.yaml", file + ", checker_protocol: testlib}");
  EXPECT_EQ(report_on(doubling(R"(printf("%ld", 2 * n + 1))"))["score"], 100);
  const Json report = report_on(doubling(R"(printf("%ld", 2 * n + 2))"));
  EXPECT_EQ(report["verdict"], "wrong_answer");
  // Whatever the seed, this generator writes the hidden tests.
  EXPECT_TRUE(report["strategies"][0]["counterexamples"].empty());
  EXPECT_EQ(run({"gen", "-o", "t"}).status, 0);
  EXPECT_EQ(folder.read("t/steps/03/entrada.txt"), "2002\n");
}

TEST_F(FromElsewhere, AProgramGetsOnlyTheIncludedFilesThatItNamesAndIsTheOneThatRuns) {
  folder.write("common/a.py", "from b import step\n");
  folder.write("common/b.py", "step = 3\n");
  folder.write("common/main.py", "# SECRET\nprint(2 * int(input()))\n");
  folder.write("gen.py", "import sys, a  # not main\nprint(int(sys.argv[1]) % 1000 + a.step)\n");
  folder.write("judge.py",
               "import sys, b\nsys.exit(42 + (sys.stdin.read().split() != "
               "open(sys.argv[2]).read().split()))");
  folder.write(
      "a.yaml",
      "task: {solution: common/main.py, generator: gen.py, checker: judge.py, include: [common]}\n"
      "program: {args: [], input: stdin, output: stdout}\ngroups: {a: {tests: 1}}");
  const Outcome made = run({"gen", "--format", "kit", "-o", "kit"});
  ASSERT_EQ(made.status, 0) << made.err;
  EXPECT_EQ(run_shell("ls kit/checker/judge", folder.path()).out, "b.py\njudge.py\n");
}

TEST_F(FromElsewhere, AKitHoldsPublicTestsAndNothingSecret) {
  folder.write("right.c", "// SECRET\n" + doubles);
  folder.write("gen.sh", "#!/bin/sh\n# SECRET\necho $(($1 % 1000 + 3))\n");
  folder.write("exam/1.in", "987654321\n");
  folder.write("a.yaml",
               "seed: 98765432123456\ntask: {solution: right.c, generator: gen.sh}\n"
               "program: {args: [], input: stdin, output: stdout}\nlimits: {time: 1s}\n"
               "groups: {in-order: {weight: 3, tests: 2, files: exam}, b: {tests: 1}, c: {weight: "
               "1, files: exam}}");
  const Outcome made = run({"gen", "--format", "kit", "-o", "kit"});
  ASSERT_EQ(made.status, 0) << made.err;
  EXPECT_THAT(folder.read("kit/assignment.yaml"), HasSubstr("leaves them out: c."));
  EXPECT_EQ(run_shell("grep -rl 'SECRET\\|987654321' kit", folder.path()).out, "");
  EXPECT_THAT(run({"gen", "--format", "kit", "-o", "."}).err, HasSubstr("a folder of its own"));
  EXPECT_EQ(run_pedra({"init", "kit", "--ci", "github"}, folder.path()).status, 0);
  folder.write("own/assignment.yaml", "task: {tests: ../kit/tests}");
  EXPECT_THAT(run_pedra({"init", "own", "--ci", "github"}, folder.path()).err,
              HasSubstr("could read"));

  assignment = "kit";
  EXPECT_EQ(report_on(doubles)["score"], 100);
  const Json strategy = report_on(squares)["strategies"][0];
  EXPECT_THAT(column(strategy["groups"], "name"), UnorderedElementsAre("in-order", "b"));
  EXPECT_EQ(strategy["counterexamples"].size(), 1U);
}

TEST_F(FromElsewhere, AKattisPackageOfASearchBringsItsOwnSolutionAndChecker) {
  folder.write("a.yaml",
               "matching: {max_text: 30, max_pattern: 9}\nlayout: {found: 'at \"{position}\"?'}");
  ASSERT_EQ(run({"gen", "--format", "kattis", "-o", "p"}).status, 0);
  EXPECT_THAT(folder.read("p/problem.yaml"), HasSubstr("type: scoring\nvalidation: custom"));
  assignment = "p";
  const std::string search = R"(for _ in range(int(input())):
    p, t = input().split()
    at = [i + 1 for i in range(len(t)) for d in (1, -1) if all(c == t[(i + d * j) % len(t)] for j, c in enumerate(p))]
    print(f'at "{at[-1] + SHIFT}"?' if at else "N"))";
  const Outcome outcome = run({"verify", "--right", folder.write("last.py", "SHIFT = 0\n" + search),
                               "--wrong", folder.write("off.py", "SHIFT = 1\n" + search)});
  EXPECT_THAT(outcome.out, HasSubstr("all 2 right programs pass, and all 2 wrong ones fail"));
  EXPECT_THAT(outcome.err, Not(HasSubstr("validator")));
}

}  // namespace
}  // namespace pedra::testing
