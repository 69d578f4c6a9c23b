// Assignments that ask for a function, with no main.
#include "classroom.h"

namespace pedra::testing {
namespace {

class Function : public Classroom {
 protected:
  void SetUp() override {
    matching = "max_text: 60, max_pattern: 20";
    program = "function: 'search(text, pattern)'";
    more =
        "extends: find\nlayout: {base: 0}\n"
        "groups: {limits: 0, many-cases: 0, combined: 0, near-misses: 0, overlaps: 0}\n";
  }

  // With the text of the report on one line.
  std::string problem_with(const std::string& name, const std::string& source) {
    submit(name, source);
    submission = "tp/" + name;
    const Json report = check();
    EXPECT_EQ(report["verdict"], "build_error") << outcome.out;
    EXPECT_THAT(outcome.out, Not(HasSubstr("pedra-driver")));
    return report.dump();
  }
};

// Each file has several functions, written with the habits of its language's students.
class FunctionIn : public Function, public ::testing::WithParamInterface<const char*> {
 protected:
  void SetUp() override {
    Function::SetUp();
    submit(GetParam(), program_file(std::string("functions/") + GetParam()));
  }
};

INSTANTIATE_TEST_SUITE_P(Language, FunctionIn,
                         ::testing::Values("functions.c", "functions.cpp", "functions.py",
                                           "Main.java", "functions.js", "functions.rs",
                                           "functions.go"),
                         [](const auto& file) {
                           return std::filesystem::path(file.param).extension().string().substr(1);
                         });

TEST_P(FunctionIn, TakesAndReturnsLists) {
  matching += ", max_patterns: 3";
  program = "function: 'firsts(text, patterns)'";
  more.insert(more.rfind('}'), ", several-matches: 0, longer-patterns: 0, nested-patterns: 0");
  EXPECT_EQ(deviations_when_accepted(), Words());
}

TEST_F(Function, ReturnsATruthValueAndTakesALength) {
  submit("functions.c", program_file("functions/functions.c"));
  matching += ", answer: presence";
  program = "function: 'has(text, n, pattern)'";
  EXPECT_EQ(deviations_when_accepted(), Words());
}

TEST_F(Function, MayReturnAListThatItsObjectHolds) {
  submit("a.cpp", R"(#include <string>
#include <vector>
struct Solution {
  std::vector<int> all;
  std::vector<int>& search(std::string t, std::string p) {
    for (auto at = t.find(p); at != t.npos; at = t.find(p, at + 1)) all.push_back(at);
    return all;
  }
};)");
  matching += ", answer: all";
  EXPECT_EQ(check({"--no-counterexamples"})["score"], 100);
}

TEST_F(Function, FailsWithACallAndWhatItPrinted) {
  submit("a.c", R"(#include <stdio.h>
#include <string.h>
int search(const char *text, const char *pattern) {
  printf("at %s\n", text);
  for (size_t i = 0; i + strlen(pattern) < strlen(text); i++)
    if (!strncmp(text + i, pattern, strlen(pattern))) return i;
  return -1;
})");
  const Json strategy = check()["strategies"][0];
  const Json shown = strategy["counterexamples"][0];
  EXPECT_EQ(shown["message"], R"(search("a", "a"): expected 0, returned -1)");
  EXPECT_EQ(shown["calls"], R"(search("a", "a"))");
  EXPECT_THAT(shown["stdout"], HasSubstr("at a"));
  EXPECT_THAT(outcome.out, HasSubstr("brute-force"));
}

TEST_F(Function, IsNotRightForPrintingTheAnswer) {
  submit("a.c",
         "#include <stdio.h>\n#include <string.h>\nint search(char *t, char *p) {\n"
         "char *at = strstr(t, p); printf(\"%ld\\n\", at ? at - t : -1); return -7; }");
  EXPECT_EQ(check()["score"], 0);
}

TEST_F(Function, ThatIsMissingOrHasOtherTypesGetsTheSignature) {
  EXPECT_THAT(problem_with("a.c", "int search(int text, int pattern) { return 0; }"),
              HasSubstr("a.c has no function that can be called as: int search(const char *text, "
                        "const char *pattern)"));
  EXPECT_THAT(problem_with("a.py", "def search(text): return 0"),
              HasSubstr("def search(text: str, pattern: str) -> int"));
  EXPECT_THAT(problem_with("a.js", "function find(text, pattern) {}"),
              HasSubstr("function search(text, pattern)"));
}

TEST_F(Function, ThatDoesNotCompileGetsItsOwnLine) {
  EXPECT_THAT(problem_with("a.c", "int search(char *text, char *pattern) {\n  if (*text) {\n}"),
              HasSubstr("the build failed: a.c:3:"));
}

TEST_F(Function, KeepsTheRulesWhateverItsOwnMainCalls) {
  const std::string tester =
      "int main() {\n  return search(\"a\", \"b\") != !strstr(\"a\", \"b\");\n}";
  submit("a.c",
         "#include <string.h>\nint search(char *t, char *p) {\n  for (int i = 0; t[i]; i++)\n"
         "    if (!strncmp(t + i, p, strlen(p))) return i;\n  return -1;\n}\n" +
             tester);
  more += "code: {forbidden: [strstr, fopen, strncmp]}\n";
  check();
  EXPECT_THAT(outcome.out, HasSubstr("calls strncmp (a.c:4)"));
  EXPECT_THAT(outcome.out, Not(::testing::AnyOf(HasSubstr("strstr"), HasSubstr("fopen"))));
}

TEST_F(Function, IsAnsweredByASolutionThatIsAFunctionToo) {
  folder.write("right.c", program_file("functions/functions.c"));
  submit("a.c", "char *prefix(char *text, int k) { text[k < 3 ? k : 2] = 0; return text; }");
  matching = "max_text: 20";
  program = "function: 'prefix(text, k) -> string'";
  more = "task: {solution: right.c}\n";
  EXPECT_EQ(check()["strategies"][0]["counterexamples"][0]["calls"], R"(prefix("aaa", 3))");
}

TEST_F(Function, IsCalledByTheInstructorsDriverInPlaceOfTheStudents) {
  folder.write("search.h", "int search(const char *text, const char *pattern);");
  folder.write("driver.c", R"(#include <stdio.h>
#include "search.h"
int main(void) {
  char pattern[99], text[99];
  for (scanf("%*d"); scanf("%s %s", pattern, text) == 2;)
    search(text, pattern) < 0 ? puts("N") : printf("S %d\n", search(text, pattern));
})");
  program = "args: [], input: stdin, output: stdout, driver: {c: [driver.c, search.h]}";
  submit("driver.c", "int main() { an old copy }");
  submit(
      "mine.c",
      "#include <string.h>\n#include \"search.h\"\nint main() { return 1; }\n"
      "int search(const char *t, const char *p) { return strstr(t, p) ? strstr(t, p) - t : -1; }");
  EXPECT_EQ(deviations_when_accepted(), Words());
  EXPECT_THAT(outcome.out, HasSubstr("driver.c was replaced"));
  EXPECT_THAT(problem_with("a.py", "def search(text, pattern): pass"),
              HasSubstr("has a driver only for: c"));
}

}  // namespace
}  // namespace pedra::testing
