#include "reference/solve.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "oracle.h"
#include "sample_cases.h"

namespace pedra {
namespace {

using namespace std::string_view_literals;

class EveryAlgorithm : public testing::TestWithParam<Algorithm> {
 protected:
  static Answer answer(std::string_view pattern, std::string_view text, const Rules& rules = {}) {
    return solve(rules, pattern, text, GetParam());
  }

  static testing::AssertionResult solves(const Case& one) {
    const std::string_view pattern = one.pattern;
    const std::string_view text = one.text;
    const Algorithm algorithm = GetParam();
    return agrees_with_definition(
        one, [&](const Rules& rules) { return solve(rules, pattern, text, algorithm); });
  }
};

INSTANTIATE_TEST_SUITE_P(, EveryAlgorithm,
                         testing::ValuesIn(algorithms().begin(), algorithms().end()),
                         [](const auto& test) {
                           std::string name(name_of(test.param));
                           std::replace(name.begin(), name.end(), '-', '_');
                           return name;
                         });

TEST_P(EveryAlgorithm, AnswersTheAssignmentsSample) {
  EXPECT_EQ(answer("ava", "av"), 1);
  EXPECT_EQ(answer("patapon", "npatapatapatapo"), 10);
  EXPECT_EQ(answer("isitfriday", "ohnoitisnt"), 0);
  EXPECT_EQ(answer("haskell", "lleksah"), 7);
}

TEST_P(EveryAlgorithm, GivesThePositionOfThePatternsFirstLetter) {
  EXPECT_EQ(answer("malloc", "locmal"), 4);
  EXPECT_EQ(answer("dani", "inad"), 4);
  EXPECT_EQ(answer("nida", "dani"), 3);
  EXPECT_EQ(answer("love", "esthelovaisintheairlov"), 20);
}

TEST_P(EveryAlgorithm, BreaksTiesAsTheRulesSay) {
  EXPECT_EQ(answer("ab", "aab", {.ties = Ties::any}), 1);
  EXPECT_EQ(answer("ab", "aab", {.ties = Ties::first}), 1);
  EXPECT_EQ(answer("ab", "aab", {.ties = Ties::forward_first}), 2);
}

TEST_P(EveryAlgorithm, CountsOverlapsButNoPositionTwice) {
  EXPECT_EQ(answer("baba", "bbababacba", {false, false, AnswerKind::count}), 2);
  EXPECT_EQ(answer("aa", "aaa", {.answer = AnswerKind::count}), 3);
}

TEST_P(EveryAlgorithm, FindsNothingWhenAWordIsEmpty) {
  EXPECT_EQ(answer("", "abc"), 0);
  EXPECT_EQ(answer("abc", ""), 0);
}

TEST_P(EveryAlgorithm, AgreesWithTheDefinitionOnAllSmallCases) {
  for (const Case& one : all_cases("ab", 5, 7)) ASSERT_TRUE(solves(one));
  for (const Case& one : all_cases("abc", 3, 4)) ASSERT_TRUE(solves(one));
}

TEST_P(EveryAlgorithm, AgreesWithTheDefinitionOnRandomCases) {
  RandomCases random(1);
  for (const std::string_view letters : {"ab", "abcd", "abcdefghijklmnopqrstuvwxyz"}) {
    for (int i = 0; i < 100; ++i) {
      const std::size_t m = random.size(i % 2 == 0 ? 100 : 12);
      ASSERT_TRUE(solves(random.next(letters, m, random.size(200))));
    }
  }
}

TEST_P(EveryAlgorithm, AgreesWithTheDefinitionAtTheLimits) {
  RandomCases random(2);
  const Bounds limits;
  for (const std::string_view letters : {"ab"sv, std::string_view(limits.alphabet)}) {
    ASSERT_TRUE(solves(random.next(letters, limits.max_pattern, limits.max_text)));
    ASSERT_TRUE(solves(random.next(letters, limits.max_pattern, 1)));
    ASSERT_TRUE(solves(random.next(letters, 1, limits.max_text)));
  }
}

TEST_P(EveryAlgorithm, TakesPatternsOfManyMachineWords) {
  RandomCases random(3);
  for (const std::size_t m : {63U, 64U, 65U, 127U, 128U, 129U, 1000U, 3000U}) {
    for (const std::size_t n : {7U, 150U}) ASSERT_TRUE(solves(random.next("ab", m, n)));
  }
  ASSERT_TRUE(solves(random.next("abc", 700, 1500)));
}

TEST_P(EveryAlgorithm, TakesAnyBytes) {
  RandomCases random(4);
  for (int i = 0; i < 100; ++i) {
    const std::size_t m = random.size(10);
    ASSERT_TRUE(solves(random.next("\0\xFF\x80\n"sv, m, random.size(60))));
  }
}

TEST(AlgorithmNames, AreThoseOfTheManual) {
  std::string names;
  for (const Algorithm algorithm : algorithms()) {
    names.append(name_of(algorithm)).append(" ");
    EXPECT_EQ(algorithm_named(name_of(algorithm)), algorithm);
  }
  EXPECT_EQ(names,
            "brute-force brute-force-rtl kmp horspool bad-character good-suffix "
            "boyer-moore-combined boyer-moore shift-and auto rabin-karp z ");
}

TEST(AlgorithmNames, IncludeTheThreeStrategyNumbers) {
  EXPECT_EQ(algorithm_named("1"), Algorithm::brute_force);
  EXPECT_EQ(algorithm_named("2"), Algorithm::kmp);
  EXPECT_EQ(algorithm_named("3"), Algorithm::horspool);
  for (const char* name : {"", "0", "4", "KMP"}) EXPECT_EQ(algorithm_named(name), std::nullopt);
}

}  // namespace
}  // namespace pedra
