// Lists of exercises, through the commands.
#include "classroom.h"

namespace pedra::testing {
namespace {

// `on_match` and `at_end` are C, with the position `i` and a counter `found`.
std::string searcher(const std::string& on_match, const std::string& at_end) {
  return "#include <stdio.h>\n#include <string.h>\nchar p[999], t[999];\n"
         "int main(void) { int cases; scanf(\"%d\", &cases);\n"
         "while (cases--) { int found = 0; scanf(\"%s %s\", p, t);\n"
         "for (int i = 0; t[i]; i++) if (!strncmp(t + i, p, strlen(p))) {" +
         on_match + "}\n" + at_end + "} return 0; }\n";
}

class Lists : public ::testing::Test {
 protected:
  void SetUp() override {
    folder.write("first.yaml",
                 "extends: find\nmatching: {max_text: 40, max_pattern: 20}\n"
                 "program: {args: [], input: stdin, output: stdout, deviations: reject}\n"
                 "groups: {limits: 0, near-misses: 0, many-cases: 0, combined: 0}");
    folder.write("how-many.yaml", "extends: first.yaml\nmatching: {answer: count, ties: any}");
    write_list("weight: 3");
  }

  void write_list(const std::string& of_second, const std::string& more = "") const {
    folder.write("list.yaml", "exercises:\n  ex1: first.yaml\n  ex2: {assignment: how-many.yaml, " +
                                  of_second + "}\n" + more);
  }

  Outcome pedra(Words words) const {
    words.insert(words.end(), {"--assignment", "list.yaml"});
    return run_pedra(words, folder.path());
  }

  Json check(const std::string& submission) const {
    return Json::parse(pedra({"check", submission, "--no-counterexamples", "--json", "-"}).out);
  }

  const std::string finds =
      searcher(R"(printf("S %d\n", i + 1); found = 1; break;)", R"(if (!found) puts("N");)");
  const std::string counts = searcher("found++;", R"(printf("%d\n", found);)");
  TemporaryFolder folder;
};

TEST_F(Lists, ProgramsGoToTheExercisesWhoseSamplesTheyPassWhateverTheirNames) {
  folder.write("s/ex1.c", counts);
  folder.write("s/ex2.c", finds);
  folder.write("s/Makefile", "all: ex1 ex2\n");
  const Json report = check("s");
  EXPECT_EQ(report["score"], 100);
  EXPECT_THAT(report["exercises"][0]["build"]["sources"], ::testing::Contains("ex2.c"));
}

TEST_F(Lists, AnExerciseThatWasNotDoneIsMissingInEveryOutput) {
  folder.write("s/task/main.c", counts);
  folder.write("s/task/Makefile", "main: main.c\n");
  const Outcome outcome = pedra({"check", "s", "--no-counterexamples", "--junit", "junit.xml",
                                 "--gradescope", "results.json", "--vpl", "vpl.txt"});
  EXPECT_THAT(outcome.out, HasSubstr("Exercise ex1: missing exercise"));
  EXPECT_THAT(outcome.out, HasSubstr("score 75 of 100"));
  EXPECT_THAT(folder.read("junit.xml"), HasSubstr("name=\"ex2, strategy 1\""));
  EXPECT_THAT(folder.read("vpl.txt"), HasSubstr("Grade :=>> 75\n"));
  const Json results = Json::parse(folder.read("results.json"));
  double earned = 0;
  for (const Json& test : results["tests"]) earned += test["score"].get<double>();
  EXPECT_EQ(results["score"], 75);
  EXPECT_NEAR(earned, 75, 0.1);
}

TEST_F(Lists, FilesSayWhichProgramIsAnExercises) {
  write_list("files: z*");
  folder.write("s/a.c", counts);
  folder.write("s/z.c", finds);
  const Json report = check("s");
  EXPECT_THAT(column(report["exercises"], "verdict"),
              ElementsAre("missing_exercise", "wrong_answer"));
  EXPECT_THAT(report["notes"].dump(), HasSubstr("a.c went to no exercise"));
}

TEST_F(Lists, OneFileMayHoldTheFunctionsOfSeveralExercises) {
  const std::string small = "\nmatching: {max_text: 40, max_pattern: 20}\nprogram:\n  function: ";
  folder.write("first.yaml", "extends: find" + small + "search(text, pattern)");
  folder.write("how-many.yaml", "extends: count" + small + "total(text, pattern)");
  folder.write("s/all.c",
               "#include <string.h>\nint total(const char *t, const char *p) { return -1; }\n"
               "int search(const char *t, const char *p) {\n"
               "  return strstr(t, p) ? strstr(t, p) - t + 1 : -1;\n}\n");
  EXPECT_THAT(column(check("s")["exercises"], "verdict"), ElementsAre("accepted", "wrong_answer"));
}

TEST_F(Lists, AFunctionMayLieBesideAnotherExercisesMain) {
  folder.write("how-many.yaml",
               "extends: count\nmatching: {max_text: 40, max_pattern: 20}\n"
               "program: {function: 'total(text, pattern)'}");
  folder.write("s/all.c",
               std::string(finds) + "\nint total(const char *t, const char *p) { return -1; }\n");
  EXPECT_THAT(column(check("s")["exercises"], "verdict"), ElementsAre("accepted", "wrong_answer"));
}

TEST_F(Lists, AJudgeErrorInOneExerciseLeavesNoScoreUntilTheInstructorGivesOne) {
  folder.write("how-many.yaml", "extends: first.yaml\nprogram: {build: no-such-compiler a.c}");
  folder.write("class/one/a.c", finds);
  folder.write("class/one/b.c", counts);
  const Words grade = {"grade", "class", "-o", "out", "--no-counterexamples"};
  EXPECT_EQ(pedra(grade).status, 3);
  EXPECT_THAT(folder.read("out/grades.csv"), HasSubstr("one,one,,judge_error,100,,"));
  folder.write("out/overrides.yaml",
               "students: {one: {exercises: {ex2: {score: 60}}, note: Oral}}");
  EXPECT_EQ(pedra(grade).status, 0);
  EXPECT_THAT(folder.read("out/grades.csv"), HasSubstr("one,one,70,judge_error,100,60,"));
}

TEST_F(Lists, AClassGetsOneRowEachAndIsComparedExerciseByExercise) {
  folder.write("class/one/a.c", counts);
  folder.write("class/one/b.c", finds);
  folder.write("class/two/main.c", finds);
  const Words grade = {"grade", "class", "-o", "out", "--no-counterexamples"};
  EXPECT_THAT(pedra(grade).out, HasSubstr("Identical or nearly so: 2 (one, two)"));
  EXPECT_THAT(folder.read("out/grades.csv"), HasSubstr("verdict,exercise_ex1,exercise_ex2,"));
  EXPECT_THAT(folder.read("out/grades.csv"), HasSubstr("two,two,25,missing_exercise,100,0,"));
  EXPECT_THAT(folder.read("out/reports/two.html"), HasSubstr("Exercise ex2"));

  // New weights and marks run nothing again, and the folder has its own copy of every file.
  write_list("weight: 1", "rubric: {parts: {tests: 1, report: 1}}");
  folder.write("out/marks.csv", "id,report\ntwo,80\n");
  EXPECT_THAT(pedra(grade).out, HasSubstr("Unchanged since the last run: 2."));
  EXPECT_THAT(folder.read("out/grades.csv"),
              HasSubstr("two,two,50,missing_exercise,100,0,,,80,65"));
  EXPECT_EQ(
      run_shell("rm *.yaml && pedra grade class -o out --no-counterexamples", folder.path()).status,
      0);
}

TEST_F(Lists, VerifyTriesEachOfTheInstructorsProgramsOnItsOwnExercise) {
  folder.write("gen", "#!/bin/sh\necho ab\n");
  for (const auto& [file, command] : {std::pair("first", "cat"), {"how-many", "wc -c"}}) {
    const std::string name = file;
    folder.write("ours/" + name, "#!/bin/sh\n" + std::string(command));
    folder.write(name, folder.read("ours/" + name));
    folder.write(name + ".yaml", "task: {generator: gen, solution: " + name + "}\n" +
                                     "program: {args: [], input: stdin, output: stdout}\n"
                                     "groups: {small: {weight: 1, tests: 1}}");
  }
  folder.write("ex2", "#!/bin/sh\necho 0");
  run_shell("chmod +x gen first how-many ex2 ours/*", folder.path());
  const Outcome outcome = pedra({"verify", "--right", "ours", "--wrong", "ex2", "--json", "-"});
  const Json exercises = Json::parse(outcome.out)["exercises"];
  const Json& first = exercises[0]["programs"];
  const Json& second = exercises[1]["programs"];
  EXPECT_EQ(first.back()["name"], "ours");
  EXPECT_EQ(first.back()["holds"], true);
  EXPECT_EQ(second[second.size() - 2], first.back());
  EXPECT_EQ(second.back()["name"], "ex2");
  EXPECT_EQ(second.back()["holds"], true);
}

TEST_F(Lists, ACommandThatNeedsOneAssignmentNamesTheExercisesFiles) {
  const Outcome outcome = pedra({"gen", "-o", "made"});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("first.yaml (ex1), how-many.yaml (ex2)"));
}

}  // namespace
}  // namespace pedra::testing
