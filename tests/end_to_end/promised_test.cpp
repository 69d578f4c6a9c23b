// Programs that lean on what the statement promises, and validators that say what that is.
#include <filesystem>

#include "classroom.h"

namespace pedra::testing {
namespace {

using ::testing::AllOf;
using ::testing::Contains;

class Promised : public ::testing::Test {
 protected:
  // Both streams, on one line.
  std::string run(const std::string& yaml, Words command) {
    folder.write("a.yaml", yaml + "\nprogram: {args: [], input: stdin, output: stdout}\n");
    command.insert(command.end(), {"--assignment", "a.yaml"});
    outcome = run_pedra(command, folder.path());
    std::string all = outcome.out + outcome.err;
    std::ranges::replace(all, '\n', ' ');
    return all;
  }

  Json checked(const std::string& yaml, Words more = {"--no-counterexamples"}) {
    more.insert(more.begin(), {"check", "main.c", "--json", "-"});
    run(yaml, more);
    return Json::parse(outcome.out);
  }

  static Words lost_groups(const Json& report) {
    Words names;
    for (const Json& group : report["strategies"][0]["groups"]) {
      if (group["verdict"] != "accepted") names.push_back(group["name"]);
    }
    return names;
  }

  // `each` has the pattern `p` of `m` letters, and the text `t` of `n`.
  static std::string for_each_case(const std::string& each, const std::string& last = "0") {
    return "#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>\n"
           "char p[300002], t[300002]; int border[300002];\n"
           "int main(void) { int cases, total = 0; scanf(\"%d\", &cases);\n"
           "  while (cases-- && scanf(\"%s %s\", p, t) == 2) {\n"
           "    int m = strlen(p), n = strlen(t), count = 0; total += n;\n" +
           each + "\n  }\n  return " + last + ";\n}\n";
  }

  static std::string counting(const std::string& matches) {
    return "for (int i = 0; i + m <= n; i++) count += " + matches + "; printf(\"%d\\n\", count);";
  }

  const std::string small = "extends: count\nmatching: {max_text: 300, max_pattern: 40}\n";
  const std::string tiny =
      "extends: count\nmatching: {max_text: 12, max_pattern: 8}\ngroups: {combined: 0, many-cases: "
      "0, "
      "near-misses: 0, overlaps: 0, several-matches: 0, longer-patterns: 0}\n";
  const std::string if_alone = "if (cases == 0 && total == n) ";  // in its file
  const std::string large = "extends: count\nmatching: {max_text: 300000, max_pattern: 100000}\n";
  const std::string own = "task: {generator: gen.c, solution: main.c}\n";
  TemporaryFolder folder;
  Outcome outcome;
};

TEST_F(Promised, NoRunGetsInputThatTheValidatorOrAPromiseRefuses) {
  folder.write("legal.c", for_each_case("if (m < 3 || t[0] == 'q') return 43;", "42"));
  // It stops on such input. Its fault needs only two letters, so a shorter pattern would show it.
  folder.write("main.c",
               for_each_case("if (m < 3 || t[0] == 'q' || m > n || total > 5000) abort();\n" +
                             counting("!memcmp(t + i + 1, p + 1, m - 1)")));
  const Json report =
      checked(small + "promises: {validator: legal.c, pattern_fits: true, text_total: 5000}", {});
  const Json& strategy = report["strategies"][0];
  for (const Json& group : strategy["groups"]) EXPECT_NE(group["verdict"], "runtime_error");
  EXPECT_THAT(column(strategy["counterexamples"], "input"), Contains("1\naaa baa\n"));
}

TEST_F(Promised, PartialCreditRunsNoPartThatTheValidatorRefuses) {
  folder.write("legal.c", for_each_case(if_alone + "return 43;", "42"));
  const std::string yaml = tiny + "scoring: cases\n";
  const std::string crashing = "if (m == 6 && n == 6) abort();" + counting("!memcmp(t + i, p, m)");
  folder.write("main.c", for_each_case(crashing));
  const Json credit = checked(yaml)["strategies"][0]["groups"][1]["cases"];
  ASSERT_TRUE(credit.is_object());
  folder.write("main.c", for_each_case(if_alone + "abort();" + crashing));
  EXPECT_EQ(checked(yaml + "promises: {validator: legal.c}")["strategies"][0]["groups"][1]["cases"],
            credit);
}

TEST_F(Promised, AStuckCaseIsSoughtInLegalFilesOnly) {
  folder.write("legal.c", for_each_case(if_alone + "return 43;", "42"));
  // Every case would stall it alone in a file.
  folder.write("main.c", for_each_case(if_alone + "for (;;);\nif (m == 6 && n == 6) for (;;);" +
                                       counting("!memcmp(t + i, p, m)")));
  const Json report = checked(tiny + "limits: {time: 1s}\npromises: {validator: legal.c}");
  std::size_t named = 0;
  for (const Json& group : report["strategies"][0]["groups"]) {
    if (group["verdict"] != "time_limit" || !group["failure"]["pattern"].is_string()) continue;
    EXPECT_EQ(group["failure"]["pattern"].get<std::string>().size(), 6U);
    ++named;
  }
  EXPECT_GT(named, 0U);
}

TEST_F(Promised, GenSaysHowManyCasesTheValidatorTookOut) {
  folder.write("legal.c", for_each_case("if (m == 8 && n == 8) return 43;", "42"));
  const auto cases_in_plain = [&] { return std::stoi(folder.read("tests/plain/01/entrada.txt")); };
  EXPECT_THAT(run(tiny, {"gen", "-o", "tests"}), Not(HasSubstr("validator")));
  const int all = cases_in_plain();
  const std::string said = run(tiny + "promises: {validator: legal.c}", {"gen", "-o", "tests"});
  EXPECT_THAT(said, HasSubstr(": " + std::to_string(all - cases_in_plain()) + " of "));
}

TEST_F(Promised, AValidatorThatRefusesAWholeGroupRefusesTheAssignment) {
  folder.write("legal.c", for_each_case("if (m > 30) return puts(\"at most 30\"), 43;", "42"));
  const std::string yaml = small + "promises: {validator: legal.c}\n";
  EXPECT_THAT(run(yaml, {"gen", "-o", "tests"}),
              AllOf(HasSubstr("It printed: at most 30"), HasSubstr("long-patterns: 0")));
  EXPECT_EQ(outcome.status, 2);
  run(yaml + "groups: {long-patterns: 0}", {"gen", "-o", "tests"});
  EXPECT_EQ(outcome.status, 0);
}

TEST_F(Promised, ABrokenValidatorIsNamed) {
  folder.write("legal.py", "import sys\nsys.exit(42 if lenght(input()) else 43)\n");
  EXPECT_THAT(run(small + "promises: {validator: legal.py}", {"gen", "-o", "tests"}),
              HasSubstr("legal.py, line 2: NameError"));
  folder.write("legal.py", "input()\n");
  EXPECT_THAT(run(small + "promises: {validator: legal.py}", {"gen", "-o", "tests"}),
              HasSubstr("A validator ends with 42"));
}

TEST_F(Promised, AValidatorThatCrashesOnSomeInputTakesNoCaseOut) {
  folder.write("legal.c", for_each_case("if (n > 200) *(volatile int *)0 = 0;", "42"));
  EXPECT_THAT(run(small + "promises: {validator: legal.c}", {"gen", "-o", "tests"}),
              HasSubstr("legal.c"));
  EXPECT_EQ(outcome.status, 2);
  folder.write("legal.py", "import sys\nsys.exit(42 if len(sys.stdin.read()) < 500 else lenght)\n");
  EXPECT_THAT(run(small + "promises: {validator: legal.py}", {"gen", "-o", "tests"}),
              AllOf(HasSubstr("legal.py, line 2: NameError"), Not(HasSubstr("not legal"))));
}

TEST_F(Promised, ASampleIsFoundWhereTinyCasesAreNotLegal) {
  folder.write("legal.c", for_each_case("if (n < 20) return 43;", "42"));
  run(small + "promises: {validator: legal.c, pattern_fits: true}", {"gen", "-o", "tests"});
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_THAT(folder.read("tests/sample/01/entrada.txt"),
              ::testing::MatchesRegex("1\n[a-z]+ [a-z]{20,}\n"));
}

TEST_F(Promised, TheInstructorsOwnInputsAreHeldToThePromises) {
  folder.write("mine.in", "1\nabc ab\n");
  EXPECT_THAT(run(small + "promises: {pattern_fits: yes}\ngroups: {plain: {files: [mine.in]}}",
                  {"gen", "-o", "tests"}),
              HasSubstr("mine.in is not a legal input: it breaks the promise \"pattern_fits\""));
}

TEST_F(Promised, AGeneratorsIllegalInputsAreReplaced) {
  folder.write("gen.c", "#include <stdio.h>\nint main(int c, char **v) { puts(v[1]); }");
  const std::string reading = "#include <stdio.h>\nint main(void) { int n; scanf(\"%d\", &n); ";
  folder.write("main.c", reading + "printf(\"%d\\n\", n / 2); return n % 2; }");
  folder.write("legal.c", reading + "return n % 2 ? 43 : 42; }");
  const Json report = checked(own + "promises: {validator: legal.c}");
  EXPECT_EQ(report["score"], 100);
  EXPECT_EQ(report["strategies"][0]["groups"][0]["tests"], 30);
}

TEST_F(Promised, TestsThatAreTooLargeInAllAreRefused) {
  folder.write("gen.c",
               "#include <stdio.h>\n#include <string.h>\nchar word[30000001];\n"
               "int main(void) { puts(memset(word, 'a', 30000000)); }");
  folder.write("main.c", "#include <stdio.h>\nint main(void) { puts(\"1\"); }");
  EXPECT_THAT(run(own, {"gen", "-o", "tests"}),
              HasSubstr("the inputs that gen.c writes pass the limit of 256 MiB"));
  EXPECT_FALSE(std::filesystem::exists(folder.path() + "/tests"));
}

TEST_F(Promised, ATextbookRabinKarpIsInTimeWhereMatchesAreFew) {
  folder.write("main.c", for_each_case(R"(
    long long prime = 1000000007, wanted = 0, hash = 0, top = 1;
    for (int j = 0; j < m; j++) wanted = (wanted * 263 + p[j]) % prime, top = top * 263 % prime;
    for (int i = 0; i < n; i++) {
      hash = (hash * 263 + t[i] + (i >= m ? (prime - top) * t[i - m] : 0)) % prime;
      int j = 0;
      while (i + 1 >= m && hash == wanted && j < m && p[j] == t[i + 1 - m + j]) j++;
      count += j == m;
    }
    printf("%d\n", count);)"));
  const std::string linear = large + "code: {complexity: linear, penalty: 30%}\n";
  EXPECT_EQ(checked(linear + "promises: {matched_total: 100000000}")["score"], 100);
  EXPECT_EQ(checked(linear + "groups: {overlaps: 0}")["score"], 100);
}

TEST_F(Promised, AFastProgramThatSkipsOverlapsKeepsItsPointsForSpeed) {
  folder.write("main.c", for_each_case(R"(
    for (int i = 1, k = 0; i < m; border[i++] = k) {
      while (k > 0 && p[i] != p[k]) k = border[k - 1];
      k += p[i] == p[k];
    }
    for (int i = 0, k = 0; i < n; i++) {
      while (k > 0 && t[i] != p[k]) k = border[k - 1];
      if ((k += t[i] == p[k]) == m) count++, k = 0;
    }
    printf("%d\n", count);)"));
  EXPECT_EQ(lost_groups(checked(large)), (Words{"overlaps", "combined"}));
  EXPECT_EQ(checked(large + "groups: {overlaps: 0}")["score"], 100);
}

TEST_F(Promised, ABruteForceWithMismatchesLosesOnlySpeed) {
  folder.write("main.c", for_each_case(R"(
    for (int i = 0; i + m <= n; i++) {
      int errors = 0;
      for (int j = 0; j < m && errors <= 2; j++) errors += p[j] != t[i + j];
      count += errors <= 2;
    }
    printf("%d\n", count);)"));
  EXPECT_EQ(lost_groups(checked("extends: count\nmatching: {mismatches: 2, max_text: 200000, "
                                "max_pattern: 100000}\nlimits: {time: 500ms}")),
            Words{"speed"});
}

TEST_F(Promised, VerifyNamesTheKnownFaultsThatAreRuledOut) {
  run("extends: many-patterns\nmatching: {max_text: 200, max_pattern: 30, max_patterns: 20}\n"
      "groups: {nested-patterns: 0, repeated-patterns: 0}",
      {"verify", "--json", "-"});
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(Json::parse(outcome.out)["ruled_out"].get<Words>(),
              AllOf(Contains("only-leaves-end-patterns"), Contains("repeated-pattern-lost"),
                    Not(Contains("search-restarts"))));
}

TEST_F(Promised, ThePlainestLayoutIsVerified) {
  run("extends: find\nmatching: {max_text: 100, max_pattern: 30}\n"
      "layout: {found: \"{position}\", missing: \"-1\"}",
      {"verify"});
  EXPECT_EQ(outcome.status, 0) << outcome.out;
}

TEST_F(Promised, AConstantProgramWithALargeAnswerIsBuiltAndCaught) {
  // Few seeds are tried if the input is large.
  folder.write(
      "gen.c",
      "#include <stdio.h>\nint main(int c, char **v) { printf(\"%s %0500000d\", v[1], 0); }");
  folder.write("main.c",
               "#include <stdio.h>\nint main(void) { int n; scanf(\"%d\", &n);\n"
               "  for (int i = 0; i < 200000; i++) printf(\"%d\\n\", n % 1000 + i); }");
  EXPECT_THAT(run(own + "groups: {few: {weight: 1, tests: 1}}", {"verify"}),
              HasSubstr("all 1 wrong ones fail"));
}

TEST_F(Promised, ThePatternsNumberIsNotTakenForTheCases) {
  EXPECT_THAT(run("extends: find\nlayout: {found: \"Case {number}: {position}\"}", {"verify"}),
              HasSubstr("{number}"));
  EXPECT_EQ(outcome.status, 2);
}

TEST_F(Promised, ANoBreakSpaceInTheSampleIsNamed) {
  folder.write("sample.in", "1\nab cab\n");
  folder.write("sample.out", "S\u00A02\n");
  EXPECT_THAT(run("extends: find\nsample: {input: sample.in, output: sample.out}", {"verify"}),
              HasSubstr("no-break space"));
}

}  // namespace
}  // namespace pedra::testing
