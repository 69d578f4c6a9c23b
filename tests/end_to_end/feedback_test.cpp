#include "classroom.h"

namespace pedra::testing {
namespace {

// Programs that use standard input and output, on a few small tests.
class Feedback : public Classroom {
 protected:
  Feedback() {
    matching = "max_text: 40, max_pattern: 8";
    program = "args: [], input: stdin, output: stdout";
    lay_out("");
  }

  void lay_out(const std::string& layout) {
    more = "extends: find\nlayout: {" + layout +
           "}\ngroups: {limits: 0, overlaps: 0, near-misses: 0, combined: 0, many-cases: 0}\n";
  }

  // `body` has the case in p and t, and in `at` its position from 1, or 0.
  static std::string answering(const std::string& body, const std::string& end = "return 0") {
    return "#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>\n"
           "static char p[99], t[99];\n"
           "int dive(int n) { volatile char pad[64] = {1}; return n < 0 ? 0 : dive(n + 1) % *pad; "
           "}\n"
           "int main(void) {\n  int cases;\n  scanf(\"%d\", &cases);\n"
           "  while (cases-- && scanf(\"%s %s\", p, t) == 2) {\n"
           "    int at = strstr(t, p) ? strstr(t, p) - t + 1 : 0;\n    " +
           body + ";\n  }\n  " + end + ";\n}\n";
  }

  Json shown_for(const std::string& name, const std::string& source) {
    submission = folder.write(name, source);
    return check()["strategies"][0]["counterexamples"].at(0);
  }

  // An own task, with Windows-1252 or UTF-8 in `solution`.
  Json in_own_task(const std::string& task, const std::string& solution,
                   const std::string& source) {
    folder.write("gen.py", "import sys\nprint('ç' * int(sys.argv[2]))\n");
    folder.write("right.c", solution);
    folder.write("mine.c", source);
    folder.write("own.yaml", "task: {generator: gen.py, solution: right.c" + task +
                                 "}\nprogram: {" + program + "}\ngroups: {one: {tests: 2}}");
    outcome = run_pedra({"check", "mine.c", "--assignment", "own.yaml", "--json", "report.json"},
                        folder.path());
    return Json::parse(folder.read("report.json"));
  }

  static std::string echoing_with(const std::string& words) {
    return "#include <stdio.h>\nint main(void) { char s[999]; scanf(\"%s\", s); printf(\"%s" +
           words + "\\n\", s); }\n";
  }

  const std::string usual_answer = R"(at ? printf("S %d\n", at) : puts("N"))";
};

TEST_F(Feedback, AWrongAnswerIsNoCrashWhereTheExitStatusIsForgiven) {
  const Json shown = shown_for(
      "a.c", answering("if (strlen(p) == 3 && p[0] == p[2]) at = 0; " + usual_answer, "return 1"));
  EXPECT_EQ(shown["verdict"], "wrong_answer");
  EXPECT_EQ(shown["input"], "1\naaa aaa\n");
  EXPECT_EQ(shown_for("a.c", answering("if (strlen(p) == 3) return 1; " + usual_answer))["verdict"],
            "runtime_error");
}

TEST_F(Feedback, NorIsAMissingAnswerInAProgramThatAlwaysEndsSo) {
  lay_out("compare: words");
  const Json shown = shown_for("a.c", answering("if (strlen(p) != 7) " + usual_answer, "return 1"));
  EXPECT_EQ(shown["verdict"], "wrong_answer");
}

TEST_F(Feedback, ALabelledTimeIsNoRivalToPlainAnswers) {
  lay_out("cases: single, found: '{position}', missing: 0");
  submission = folder.write("a.c", R"(#include <stdio.h>
#include <string.h>
int main(void) {
  char p[99], t[99];
  scanf("%s %s", p, t);
  fputs("Time: 12\n", fopen("a.txt", "w"));
  fprintf(fopen("b.txt", "w"), "%d\n", strstr(t, p) ? (int)(strstr(t, p) - t) + 1 : 0);
})");
  EXPECT_THAT(deviations_when_accepted(), ElementsAre("output_name"));
}

TEST_F(Feedback, APromptOnTheAnswersLineIsADeviation) {
  submission = folder.write("a.c", answering(R"(printf("Pattern? Text: "); )" + usual_answer));
  EXPECT_THAT(deviations_when_accepted(), ElementsAre("output_untidy"));
}

TEST_F(Feedback, ALineThatWasForgivenIsNeverTheFault) {
  const Json shown =
      shown_for("a.c", answering(R"(puts("searching"); if (strlen(p) != 7) )" + usual_answer));
  EXPECT_EQ(shown["diagnosis"], "missing_answers");
  EXPECT_THAT(shown["message"], Not(HasSubstr("searching")));
  EXPECT_THAT(shown["message"], HasSubstr("other text is ignored, but too few answers"));
}

TEST_F(Feedback, TellsAProgramForAnotherExerciseThatItFailsTheSample) {
  const std::string palindromes = R"(puts(strlen(t) > 1 && *t == t[strlen(t) - 1] ? "S 1" : "N"))";
  const Json shown = shown_for("a.c", answering(palindromes));
  EXPECT_EQ(shown["diagnosis"], "sample");
  EXPECT_THAT(outcome.out, HasSubstr("fails even the sample"));
  EXPECT_THAT(outcome.out, Not(HasSubstr("misses")));
}

TEST_F(Feedback, NamesTheLayoutThatAProgramWasWrittenFor) {
  const auto explanation_under = [&](const std::string& layout) {
    lay_out(layout);
    const Json shown = shown_for("a.c", answering(usual_answer));
    EXPECT_EQ(shown["diagnosis"], "input_layout") << outcome.out;
    return shown["explanation"].get<std::string>();
  };
  EXPECT_THAT(explanation_under(R"(case: "GO\n{pattern}\n{text}")"),
              HasSubstr("the line \"GO\" is left out"));
  EXPECT_THAT(explanation_under(R"(case: "{text} {pattern}")"), HasSubstr("change places"));
}

TEST_F(Feedback, BlamesLettersOutsideAToZOnlyIfOtherCasesWithThemFailToo) {
  matching += ", alphabet: text";
  lay_out(R"(case: "{pattern}\n{text}")");
  const auto diagnosis_with = [&](const std::string& equal) {
    return shown_for(
               "a.c",
               "#include <stdio.h>\n#include <string.h>\n"
               "char p[99], t[99];\nint m;\n"
               "unsigned long hash(char *s) { unsigned long h = 0; for (int i = 0; i < m; i++) "
               "h = h * 31 + s[i]; return h; }\n"
               "int main(void) { gets(p); while (gets(p) && gets(t)) { int i = 0, n = "
               "strlen(t); m = strlen(p); while (i + m <= n && !(" +
                   equal + ")) i++; i + m <= n ? printf(\"S %d\\n\", i + 1) : puts(\"N\"); } }\n")
        .at("diagnosis");
  };
  folder.write("collision.in", "1\nAa\nBB\n");
  more =
      "extends: find\nlayout: {case: \"{pattern}\\n{text}\"}\n"
      "groups: {own: {weight: 1, files: [collision.in]}}\n";
  EXPECT_EQ(diagnosis_with("hash(p) == hash(t + i)"), "false_match");
  EXPECT_EQ(diagnosis_with("*p >= 'a' && !strncmp(p, t + i, m)"), "symbols");
}

TEST_F(Feedback, NamesTooDeepARecursionButNotAFullHeap) {
  more += "limits: {memory: 32MiB}\n";
  EXPECT_EQ(shown_for("a.c", answering("if (at == 4) dive(0); " + usual_answer))["diagnosis"],
            "recursion");
  const std::string hoarding = "while (at == 4) { char *volatile s = malloc(999); *s = 1; } ";
  EXPECT_EQ(shown_for("a.c", answering(hoarding + usual_answer))["diagnosis"], "memory");
}

TEST_F(Feedback, GivesARecursionThatItsRuntimeStoppedNoAdviceAboutBuffers) {
  const Json shown = shown_for("a.py", R"(import sys
sys.setrecursionlimit(25)
def find(p, t, i):
    if i > len(t): return 'N'
    return f'S {i + 1}' if t.startswith(p, i) else find(p, t, i + 1)
for _ in range(int(input())): print(find(*input().split(), 0))
)");
  EXPECT_EQ(shown["diagnosis"], "recursion");
  EXPECT_THAT(shown["message"], HasSubstr("recursion went too deep"));
  EXPECT_THAT(outcome.out, Not(HasSubstr("buffers")));
}

TEST_F(Feedback, FindsTheIndexThatTheLibrarysAssertionStoppedAt) {
  submission = folder.write(
      "a.cpp", "#define _GLIBCXX_ASSERTIONS\n#include <vector>\n" +
                   answering("std::vector<int> table(7); table[strlen(p)]++; " + usual_answer));
  const Json error = check()["strategies"][0]["memory_error"];
  ASSERT_FALSE(error.is_null()) << outcome.out;
  EXPECT_EQ(error["line"], 13);
  EXPECT_THAT(error["message"], HasSubstr("an index is outside a vector"));
}

TEST_F(Feedback, ReadsAccentsInWindows1252OnEitherSideOfAnOwnTask) {
  const std::string utf8 = echoing_with(" NÃO");
  const std::string windows = echoing_with(" N\xc3O");
  EXPECT_EQ(in_own_task("", utf8, windows)["score"], 100);
  EXPECT_EQ(in_own_task("", windows, utf8)["score"], 100);
  folder.write("check.py",
               "import sys\nsame = sys.stdin.buffer.read().decode() == open(sys.argv[2]).read()\n"
               "sys.exit(42 if same else 43)");
  EXPECT_EQ(in_own_task(", checker: check.py", utf8, windows)["score"], 100);
}

TEST_F(Feedback, ShowsTabsAndRunsOfSpaces) {
  in_own_task("", echoing_with("\\t2"), echoing_with("   3"));
  EXPECT_THAT(outcome.out, HasSubstr("expected ç\\t2, printed ç···3"));
}

}  // namespace
}  // namespace pedra::testing
