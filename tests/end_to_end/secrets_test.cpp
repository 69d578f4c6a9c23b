// Searches all that a student is given for the seed, and for cases that only that seed makes.
#include <csignal>
#include <set>
#include <sstream>

#include "classroom.h"

namespace pedra::testing {
namespace {

class Secrets : public Classroom {
 protected:
  void SetUp() override { matching = "max_text: 2000, max_pattern: 40"; }

  std::set<std::string> long_words_in_tests(const std::string& assignment,
                                            const std::string& of_seed) const {
    std::istringstream inputs(run_shell("rm -rf made; pedra gen -o made --assignment " +
                                            assignment + " --seed " + of_seed +
                                            " >&2 && cat made/*/*/entrada.txt",
                                        folder.path())
                                  .out);
    std::set<std::string> words;
    for (std::string word; inputs >> word;) {
      if (word.size() >= 12) words.insert(word.substr(0, 24));  // a message may cut it short
    }
    return words;
  }

  // Grades the class, and gives `tp` to each platform. Returns the counterexamples of `tp`.
  Json after_searching_everything(const std::string& assignment = "a.yaml") {
    write_assignment();
    folder.write("sheet.csv", "Identifier,Grade,Feedback comments\nParticipant 1,,\n");
    const std::string options = " --assignment " + assignment + " --seed " + seed;
    outcome = run_shell(
        "mkdir class sent; cp -r tp class/1; pedra grade class -o out --worksheet sheet.csv" +
            options +
            " >&2; GITHUB_ACTIONS=true GITHUB_STEP_SUMMARY=sent/summary VPL_GRADEMIN=0 "
            "VPL_GRADEMAX=10 "
            "pedra check tp --json sent/json --junit sent/junit --vpl sent/vpl --gradescope "
            "sent/gradescope "
            "--gradescope-points 10" +
            options + " 2>&1 && cat sent/* out/reports/* out/worksheet.csv",
        folder.path());
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    EXPECT_THAT(outcome.out, Not(HasSubstr(seed)));

    std::set<std::string> hidden = long_words_in_tests(assignment, seed);
    // What a plain case has too, such as a run of one letter, tells nothing of the seed.
    for (const std::string& word : long_words_in_tests(assignment, "1")) hidden.erase(word);
    std::erase_if(hidden, [](const std::string& word) {
      return std::set(word.begin(), word.end()).size() < 3;
    });
    hidden.insert(also_hidden.begin(), also_hidden.end());
    EXPECT_FALSE(hidden.empty());
    for (const std::string& word : hidden)
      EXPECT_EQ(outcome.out.find(word), std::string::npos) << word;

    EXPECT_THAT(folder.read("out/staff/1.json"), HasSubstr(seed));
    const Json report = Json::parse(folder.read("out/reports/1.json"));
    EXPECT_LT(report["score"], 100);
    return report["strategies"][0]["counterexamples"];
  }

  // The exit status of the counterexample's command, outside the sandbox.
  int repeated(const Json& shown) const {
    const std::string command = shown.at("command");
    EXPECT_LT(command.size(), 500U) << command;
    return run_shell(
               "cp a.yaml tp; cd tp; gcc -O2 main.c -o tp3 && { " + command + "; } > /dev/null",
               folder.path())
        .status;
  }

  const std::string seed = "281474976710677";
  Words also_hidden;
};

TEST_F(Secrets, AreKeptFromAProgramThatEchoesItsInput) {
  submit(
      "main.c",
      student(
          {R"(EACH printf("%s\n", text), fprintf(stderr, "%s\n", text))",
           R"(PRINT n > 11 ? fprintf(out, "%s\n", text) : position ? fprintf(out, "S %d\n", position) : fprintf(out, "N\n"))"}));
  EXPECT_FALSE(after_searching_everything().empty());
}

TEST_F(Secrets, AreKeptFromAProgramThatFailsOnlyOnWholeCases) {
  submit("main.c",
         student({"EACH unsigned h = 7; for (int i = 0; i < n; i++) h = h * 131 + text[i]; "
                  "if (n > 30 && h % 97 == 0) puts(text), position = n + 1"}));
  EXPECT_FALSE(after_searching_everything().empty());
}

TEST_F(Secrets, AreKeptFromAProgramThatNeedsManyDifferentCases) {
  submit("main.c",
         student({"START static char seen[1 << 20]; int used = 0",
                  "EACH unsigned h = 7; for (int i = 0; i < n; i++) h = h * 131 + text[i]; "
                  "if (n > 9 && !seen[h % sizeof seen]++ && ++used > 300) abort()"}));
  EXPECT_EQ(repeated(after_searching_everything().at(0)), 128 + SIGABRT);
}

TEST_F(Secrets, AreKeptFromASlowProgramWhichGetsAShortCommand) {
  more =
      "limits: {time: 200ms}\ngroups: {plain: 0, seam: 0, backward: 0, backward-seam: 0, laps: 0, "
      "long-patterns: 0, overlaps: 0, near-misses: 0, many-cases: 0, combined: 0}";
  submit("main.c", student({"EACH for (volatile long i = 0; n > 1000 && i < 60000L * n; i++) {}"}));
  const Json shown = after_searching_everything().at(0);
  EXPECT_EQ(shown["verdict"], "time_limit");
  EXPECT_EQ(repeated(shown), 124);
}

TEST_F(Secrets, IncludeTheInstructorsOwnCasesHoweverShort) {
  also_hidden = {"examcasetext"};
  folder.write("exam.txt", "1\ncase examcasetext\n");
  more = "groups: {exam: {weight: 5, files: [exam.txt]}}";
  submit("main.c", student({R"(EACH if (!strcmp(text, "examcase" "text")) position = 0)"}));
  EXPECT_TRUE(after_searching_everything().empty());
  EXPECT_THAT(folder.read("out/staff/1.json"), HasSubstr("examcasetext"));
  EXPECT_THAT(check().dump(), Not(HasSubstr("examcasetext")));
}

TEST_F(Secrets, AreKeptInATaskOfTheInstructorsOwn) {
  const std::string start =
      "#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>\n"
      "char text[200]; int main(int argc, char **argv) { ";
  folder.write("gen.c",
               start +
                   "srand(atoi(argv[1])); "
                   "for (int i = 0; i < 20 + atoi(argv[2]); i++) putchar('a' + rand() % 8); }");
  const std::string reading = start + R"(scanf("%s", text); int n = strlen(text); )";
  folder.write("right.c", reading + R"(printf("%d\n", n); })");
  folder.write("own.yaml",
               "task: {generator: gen.c, solution: right.c}\ngroups: {all: {tests: 3}}\n"
               "program: {args: [], input: stdin, output: stdout}\n");
  submit("main.c", reading + R"(n == 120 ? puts(text) : printf("%d\n", n); })");
  EXPECT_EQ(after_searching_everything("own.yaml").at(0)["expected"], "120");
}

TEST_F(Secrets, AreNoneInAStudentsOwnCheck) {
  submit("main.c", student({"EACH if (m > n) position = 0"}));
  EXPECT_THAT(check({"--seed", "2"}).dump(), HasSubstr("\"failure\":{"));
  EXPECT_THAT(check({"--seed", seed}).dump(), Not(HasSubstr("\"failure\":{")));
  more = "feedback: full";
  EXPECT_THAT(check({"--seed", seed}).dump(), HasSubstr("\"failure\":{"));
}

}  // namespace
}  // namespace pedra::testing
