// What a class's results say of each student's strategies.
#include "classroom.h"

namespace pedra::testing {
namespace {

// KMP reads forwards, and a brute force backwards.
constexpr const char* half_a_kmp = R"(import sys
def forwards(pattern, text):
    border, k = [0] * len(pattern), 0
    for i in range(1, len(pattern)):
        while k and pattern[i] != pattern[k]: k = border[k - 1]
        if pattern[i] == pattern[k]: k += 1
        border[i] = k
    k = 0
    for i in range(len(text) + len(pattern) - 1):
        while k and text[i % len(text)] != pattern[k]: k = border[k - 1]
        if text[i % len(text)] == pattern[k]: k += 1
        if k == len(pattern): return i - k + 2
def backwards(pattern, text):
    for start in range(len(text)):
        k = 0
        while k < len(pattern) and text[(start - k) % len(text)] == pattern[k]: k += 1
        if k == len(pattern): return start + 1
words = open(sys.argv[1]).read().split()
with open("entrada.out", "w") as out:
    for pattern, text in zip(words[1::2], words[2::2]):
        at = forwards(pattern, text) or backwards(pattern, text)
        print(f"S {at}" if at else "N", file=out)
)";

class ClassStrategies : public Classroom {
 protected:
  std::string grades(const std::string& yaml) {
    more = only_small_groups + yaml;
    write_assignment();
    outcome = run_pedra({"grade", "class", "-o", "out", "--assignment", "a.yaml"}, folder.path());
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    return folder.read("out/grades.csv");
  }
};

TEST_F(ClassStrategies, MayBeMoreOrFewerForOneStudent) {
  program = "strategies: [1, 2]";
  folder.write("class/fewer.c", student({"EACH if (*argv[2] != '2') position = 0"}));
  folder.write("class/more.c", student({"EACH if (*argv[2] == '4') position = 0"}));
  folder.write("out/overrides.yaml",
               "students:\n  fewer: {program: {strategies: [2]}}\n"
               "  more: {program: {strategies: [1, 2, 3, 4]}}\n");
  const std::string table = grades("");
  EXPECT_THAT(table, HasSubstr("verdict,strategy_1,strategy_2,strategy_3,strategy_4,deviations"));
  EXPECT_THAT(table, HasSubstr("\nfewer,fewer,100,accepted,,100,,,"));
  EXPECT_THAT(table, HasSubstr("\nmore,more,75,wrong_answer,100,100,100,0,"));
  EXPECT_THAT(folder.read("out/index.html"), HasSubstr(">3/4</td>"));
  EXPECT_EQ(grades(""), table);
}

TEST_F(ClassStrategies, ThatAreHalfBruteForceAreListedAndNamed) {
  matching = "max_text: 100, max_pattern: 40";
  folder.write("class/half.py", half_a_kmp);
  EXPECT_THAT(grades("code: {algorithms: distinct}"), HasSubstr(",100,,,kmp+brute-force\r\n"));
  EXPECT_THAT(outcome.out, HasSubstr("Strategies that are partly brute force: 1 (half)"));
  EXPECT_THAT(folder.read("out/index.html"), HasSubstr("<td>kmp+brute-force</td>"));
}

TEST_F(ClassStrategies, ThatFailAreListedWithAFileThatWasLeftOut) {
  for (const std::string who : {"right", "wrong"}) {
    folder.write("class/" + who + "/main.c",
                 who == "right" ? student() : student({"EACH if (m > n) position = 0"}));
    std::filesystem::create_symlink("../../a.yaml", folder / ("class/" + who + "/search.h"));
  }
  grades("");
  EXPECT_THAT(outcome.out, HasSubstr("Notes: 1 (wrong)"));
}

}  // namespace
}  // namespace pedra::testing
