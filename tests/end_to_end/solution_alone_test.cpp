// A task made of a solution and a layout.
#include "classroom.h"

namespace pedra::testing {
namespace {

class SolutionAlone : public ::testing::Test {
 protected:
  SolutionAlone() { folder.write("z.c", program_file("z_function.c")); }

  Outcome run(Words command) const {
    folder.write("a.yaml", "task: {solution: z.c" + task +
                               "}\nmatching: {max_text: 2000}\n"
                               "layout: {cases: counted, case: '{text}'}\nprogram: {args: [], "
                               "input: stdin, output: stdout}\n" +
                               more);
    command.insert(command.end(), {"--assignment", "a.yaml"});
    return run_pedra(command, folder.path());
  }

  Json report_with(const std::string& macro, const std::string& seed = "1") const {
    folder.write("tp/main.c", "#define " + macro + "\n" + program_file("z_function.c"));
    const Outcome outcome = run({"check", "tp", "--json", "-", "--seed", seed});
    EXPECT_LE(outcome.status, 1) << outcome.err;
    return Json::parse(outcome.out);
  }

  TemporaryFolder folder;
  std::string task;
  std::string more;
};

TEST_F(SolutionAlone, ShowsTheSmallestInputForEachFaultAndNamesItsCause) {
  for (const auto& [macro, input, diagnosis] : std::vector<std::array<std::string, 3>>{
           {"COPIED z[i - left]", "1\naaa\n", "wrong_answer"},
           {"SHOWN z[i] + 1", "1\na\n", "wrong_base"},
           {"SAME(x, y) ((x) == (y) && (x) < 'z')", "1\nzz\n", "symbols"},
           {"ROOM 100", "1\n" + std::string(101, 'a') + "\n", "text_length"},
           {"RESET (void)0", "", "earlier_lines"}}) {
    const Json shown = report_with(macro, "123456789012")["strategies"][0]["counterexamples"].at(0);
    EXPECT_EQ(shown["diagnosis"], diagnosis) << shown;
    if (!input.empty()) {
      EXPECT_EQ(shown["input"], input) << macro;
    }
    EXPECT_LE(shown["input"].get<std::string>().size(), std::max<std::size_t>(input.size(), 16));
  }
}

TEST_F(SolutionAlone, TellsAQuadraticProgramFromALinearOne) {
  more = "code: {complexity: linear, penalty: 50%}\n";
  EXPECT_EQ(report_with("RIGHT")["score"], 100);
  const Json slow = report_with("COPIED 0");
  EXPECT_EQ(slow["score"], 50);
  EXPECT_THAT(slow["code"].dump(), HasSubstr("2000 letters take"));
}

TEST_F(SolutionAlone, AddsSmallWordsToAGeneratorWithAFifthOfThePoints) {
  folder.write("gen.c",
               "#include <stdio.h>\nint main(int c, char** v) { puts(\"1\"); "
               "for (char* p = v[1]; *p; ++p) putchar(*p + 49); puts(\"xyx\"); }");
  task = ", generator: gen.c";
  more = "groups: {large: {weight: 100, tests: 2}}\n";
  const Json groups = report_with("ROOM 2000")["strategies"][0]["groups"];
  EXPECT_THAT(column(groups, "name"), ElementsAre("small-words", "large"));
  EXPECT_EQ(groups[0]["score"], 20);

  folder.write("gen.c", "#include <stdio.h>\nint main(void) { puts(\"1\\naBc\"); }");
  EXPECT_THAT(run({"gen", "-o", "t"}).err, HasSubstr("gen.c (stdout):2:"));
}

TEST_F(SolutionAlone, LeavesOutWhatTheValidatorRefuses) {
  folder.write(
      "even.c",
      "#include <stdio.h>\n#include <string.h>\nchar s[3000];\nint main(void) { scanf(\"%*d\"); "
      "while (scanf(\"%s\", s) == 1) if (strlen(s) < 4) return 43;\n return 42; }");
  more = "promises: {validator: even.c}\n";
  const Json report = report_with("COPIED z[i - left]");
  EXPECT_EQ(report["strategies"][0]["groups"][0]["verdict"], "wrong_answer");
  EXPECT_EQ(report["strategies"][0]["counterexamples"].at(0)["input"], "1\naaaa\n");
}

TEST_F(SolutionAlone, IsRefusedWithTheInputOnWhichItFails) {
  folder.write("z.c", "#define SHOWN (n > 1000 ? *(volatile int*)0 : z[i])\n" +
                          program_file("z_function.c"));
  EXPECT_THAT(run({"gen", "-o", "t"}).err, HasSubstr("limits"));
  more = "groups: {limits: 0}\n";
  EXPECT_EQ(run({"gen", "-o", "t"}).status, 0);
}

}  // namespace
}  // namespace pedra::testing
