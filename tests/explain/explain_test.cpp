#include "judge/study/explain/explain.h"
#include "../support/tasks.h"

#include <gmock/gmock.h>

#include <sstream>

#include "judge/basics/text/ascii.h"
#include "judge/basics/text/printable.h"
#include "run_pedra.h"
#include "temporary_folder.h"

namespace pedra::judge {
namespace {

using ::testing::ContainsRegex;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::Not;

std::string explain(std::vector<std::string> arguments) {
  arguments.insert(arguments.begin(), "explain");
  const auto outcome = testing::run_pedra(arguments);
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  return outcome.out;
}

std::string plain_trace(const std::string& algorithm, const std::string& pattern,
                        const std::string& text) {
  return explain({pattern, text, "--algorithm", algorithm, "--assignment", "find"});
}

// The rows of the table of shifts are the only lines that start with two numbers and hold a stop.
std::vector<int> windows_in(const std::string& output) {
  std::vector<int> windows;
  for (const std::string_view line : split(output, "\n")) {
    std::istringstream words{std::string(line)};
    int window = 0;
    int compared = 0;
    if (words >> window >> compared && contains(line, ".")) windows.push_back(window);
  }
  return windows;
}

TEST(Explain, DrawsAMatchAcrossTheSeam) {
  EXPECT_EQ(explain({"malloc", "locmal"}),
            "Answer: S 4\n"
            "  The pattern reads forwards from position 4. It goes over the end of the text.\n\n"
            "  position  1 2 3 4 5 6\n"
            "  text      l o c m a l\n"
            "  pattern         m a l   -->\n"
            "            l o c         -->\n");
}

TEST(Explain, FollowsTheAssignmentsRules) {
  EXPECT_THAT(explain({"haskell", "lleksah"}), HasSubstr("backwards from position 7"));
  EXPECT_THAT(explain({"haskell", "lleksah", "--assignment", "find"}), HasSubstr("Answer: N"));
  EXPECT_THAT(explain({"baba", "bbababacba", "--assignment", "count"}),
              ContainsRegex("Answer: 2\n.*positions \\(2, 4\\)"));
}

TEST(Explain, DrawsTheMatchThatTheTiesChoose) {
  Screen screen(Language::english, false);
  show_answer(*task_of({.ties = Ties::forward_first}), {"ab", "aab"}, screen);
  EXPECT_THAT(screen.text(), HasSubstr("forwards from position 2"));
}

TEST(Explain, VisitsTheWindowsOfTheWorkedExamples) {
  const auto windows = [](const std::string& algorithm) {
    return windows_in(plain_trace(algorithm, "ababbababba", "abaabababbabababbababba"));
  };
  EXPECT_THAT(windows("brute-force"), ElementsAre(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13));
  EXPECT_THAT(windows("bad-character"), ElementsAre(1, 3, 5, 7, 8, 10, 12, 13));
  EXPECT_THAT(windows("good-suffix"), ElementsAre(1, 6, 7, 8, 13));
  EXPECT_THAT(windows("boyer-moore-combined"), ElementsAre(1, 6, 8, 13));
  EXPECT_THAT(
      windows_in(plain_trace("bad-character", "andando", "as andorinhas andam andando alto")),
      ElementsAre(1, 9, 12, 20, 21));
}

TEST(Explain, PrintsTheTablesOfTheWorkedExamples) {
  EXPECT_THAT(plain_trace("bad-character", "andando", "a"),
              HasSubstr("  letter  a  d  n  o  others\n  last    4  6  5  7  0\n"));
  EXPECT_THAT(plain_trace("good-suffix", "caabaa", "a"), HasSubstr("reach    0  0  0  0  3  5\n"));
  EXPECT_THAT(plain_trace("horspool", "ARANHA", "a"),
              HasSubstr("  letter  A  H  N  R  others\n  index   2  4  3  1  -1\n"));
}

TEST(Explain, GivesEachShiftItsRuleAndTheRuleThatLost) {
  const std::string combined = plain_trace("boyer-moore-combined", "ababbababba", "abaabababbaba");
  EXPECT_THAT(combined, HasSubstr("Position 4 has a, not b."));
  EXPECT_THAT(combined, HasSubstr("Rule: 7 matched, so 11 - reach[5] = 5."));
  EXPECT_THAT(combined, HasSubstr("Other rule: b comes next, so 11 - last[b] + 1 = 2."));
  EXPECT_THAT(plain_trace("kmp", "abac", "ababac"), HasSubstr("3 matched, so 3 - border[3] = 2."));
  const std::string classic = plain_trace("boyer-moore", "abb", "bbbabb");
  EXPECT_THAT(classic, HasSubstr("Rule: 2 matched, and suffix[1] = 3."));
  EXPECT_THAT(classic, HasSubstr("Other rule: b failed at i = 1, so 1 - last[b] = -2."));
}

TEST(Explain, KeepsColumnsAlignedUnderBlanksAndAccentsInEitherForm) {
  for (const std::string letter : {"Á", "A\u0301"}) {
    EXPECT_THAT(plain_trace("horspool", "ARANHA", "A " + letter + "GUA PINGA"),
                HasSubstr("    text    A ␣ " + letter + " G U A ␣ P I N G A\n" +
                          "       1    A R A N H A\n"
                          "                    x =\n"
                          "       4          A R A N H A\n"
                          "                            x\n"));
  }
}

TEST(Explain, KeepsColumnsAlignedUnderWideLetters) {
  EXPECT_THAT(plain_trace("kmp", "石b", "a石b"), HasSubstr("    text    a  石 b\n"
                                                           "       1    石 b\n"
                                                           "            x\n"
                                                           "       2       石 b\n"
                                                           "               =  =\n"));
}

TEST(Explain, SearchesTheUnrolledStoneBothWays) {
  const std::string output = explain({"dani", "inad", "--algorithm", "kmp"});
  EXPECT_THAT(output, ContainsRegex("forwards.*i n a d\\|i n a\n.*backwards.*n a d\\|i n a d\n"));
  EXPECT_THAT(output, HasSubstr("Windows: 8. Comparisons: 12."));
}

TEST(Explain, ShowsShiftAndsMasksAndStates) {
  const std::string output = plain_trace("shift-and", "aba", "caba");
  EXPECT_THAT(output, HasSubstr(" a  1 0 1\n           b  0 1 0\n"));
  EXPECT_THAT(output, HasSubstr("3 b  0 1 0\n         4 a  1 0 1 Match.\n"));
}

TEST(Explain, SaysWhyAWindowNeedsNoComparison) {
  const std::string hashed = plain_trace("rabin-karp", "ab", "bab");
  EXPECT_THAT(hashed, HasSubstr("hash is 258."));
  EXPECT_THAT(hashed, ContainsRegex("1 +0 +1  Its hash is 513"));
  EXPECT_THAT(plain_trace("z", "abac", "abaabac"), ContainsRegex("2 +0 +1  It starts inside"));
}

TEST(Explain, ComparesTheCountsOfEveryAlgorithm) {
  const std::string output = plain_trace("all", "aaab", "aaaaaaaa");
  EXPECT_THAT(output, ContainsRegex("brute-force +5 +20\n +brute-force-rtl +5 +5\n +kmp +5 +12\n"));
  EXPECT_THAT(output, ContainsRegex("shift-and +- +8\n"));
}

TEST(Explain, CutsTheMiddleOfALongTraceAndKeepsItsTotals) {
  const std::string output = plain_trace("brute-force", "ab", std::string(10'000, 'a') + "b");
  EXPECT_THAT(windows_in(output),
              ElementsAre(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 9998, 9999, 10'000));
  EXPECT_THAT(output, HasSubstr("9985 windows left out"));
  EXPECT_THAT(output, HasSubstr("Windows: 10000. Comparisons: 20000."));
}

TEST(Explain, KeepsTheMismatchOfAWideWindowInSight) {
  const std::string output = plain_trace(
      "brute-force", std::string(70, 'a') + "b" + std::string(29, 'a'), std::string(100, 'a'));
  EXPECT_THAT(output, ContainsRegex("1 \\.\\.( a){8} b( a)+ \\.\\.\n +( =){8} x\n"));
}

TEST(Explain, FitsTheTerminalWithEveryAlgorithmAndSize) {
  const std::vector<Case> cases = {
      {"a", "a"},
      {std::string(100, 'a'), "a"},
      {std::string(99, 'a') + "b", std::string(10'000, 'a') + "b"},
      {replaced(std::string(40, 'x'), "x", "石 "), replaced(std::string(90, 'x'), "x", "\x1b石 ")},
      {std::string(1000, 'a'), std::string(2500, 'b')}};
  for (const Case& item : cases) {
    const Spelling spelling = spell(item.pattern, item.text);
    for (const Algorithm algorithm : algorithms()) {
      if (algorithm == Algorithm::automatic) continue;
      for (const Language language : {Language::english, Language::portuguese}) {
        Screen screen(language, false);
        show_trace({}, spelling, algorithm, screen);
        show_answer(*task_of(), item, screen);
        const auto lines = split(screen.text(), "\n");
        EXPECT_LT(lines.size(), 400U) << name_of(algorithm);
        EXPECT_THAT(screen.text(), Not(HasSubstr("\x1b")));
        for (const std::string_view line : lines) ASSERT_LE(width(line), Screen::columns) << line;
      }
    }
  }
}

TEST(Explain, CountsATraceFromTheLayoutsBase) {
  const testing::TemporaryFolder folder;
  const std::string shown =
      explain({"ab", "cabab", "--algorithm", "kmp", "--assignment",
               folder.write("a.yaml", "extends: find-all\nlayout: {base: 0}\n")});
  EXPECT_THAT(windows_in(shown), ElementsAre(0, 1, 3));
  EXPECT_THAT(shown, HasSubstr("Position 0 has c, not a."));
  EXPECT_THAT(shown, HasSubstr("position  0 1 2 3 4\n"));
}

TEST(Explain, RefusesBadUsageWithStatus2) {
  for (const auto& [arguments, complaint] :
       std::vector<std::pair<std::vector<std::string>, std::string>>{
           {{"explain", "a"}, "TEXT"},
           {{"explain", "", "a"}, "at least one letter"},
           {{"explain", "", "a", "--assignment", "edits"}, "at least one letter"},
           {{"explain", "ab", "abc", "--assignment", "edits"}, "pedra: a pattern must be longer"},
           {{"explain", "a", "a", "--algorithm", "kpm"}, "kmp"},
           {{"explain", "a", "a", "--algorithm", "auto"}, "textbook"},
           {{"explain", std::string(1001, 'a'), "a", "--algorithm", "all"}, "1000"}}) {
    const auto outcome = testing::run_pedra(arguments);
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, HasSubstr(complaint));
    EXPECT_EQ(outcome.out, "");
  }
}

}  // namespace
}  // namespace pedra::judge
