// The groups of the built-in assignments, and what seeds do to them.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "reference/cases.h"
#include "settings.h"
#include "testsets/generator/test_set.h"

namespace pedra::testsets {
namespace {

using testing::ElementsAre;
using testing::Pair;

std::vector<std::pair<std::string, double>> weights(const Rules& rules, const Bounds& bounds) {
  std::vector<std::pair<std::string, double>> result;
  for (const Group& group : generate({rules, bounds}, 1))
    result.emplace_back(group.name, group.weight);
  return result;
}

// FNV-1a.
std::uint64_t digest(const std::vector<Group>& groups) {
  std::uint64_t hash = 0xcbf29ce484222325;
  for (const Group& group : groups) {
    for (const auto& test : group.tests) {
      for (const char c : format_cases(test.cases)) {
        hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001b3;
      }
    }
  }
  return hash;
}

TEST(Groups, StonesHasThemAllWithThePublishedWeights) {
  EXPECT_THAT(weights({}, {}),
              ElementsAre(Pair("sample", 4), Pair("plain", 10), Pair("seam", 10),
                          Pair("backward", 10), Pair("backward-seam", 8), Pair("laps", 10),
                          Pair("long-patterns", 8), Pair("limits", 8), Pair("overlaps", 7),
                          Pair("near-misses", 5), Pair("many-cases", 4), Pair("combined", 16)));
}

TEST(Groups, ThoseThatCannotExistAreLeftOut) {
  EXPECT_THAT(weights(find.rules, {lower_case, 30, 100}),
              ElementsAre(Pair("sample", 4), Pair("plain", 22), Pair("several-matches", 17),
                          Pair("longer-patterns", 6), Pair("overlaps", 15), Pair("near-misses", 11),
                          Pair("many-cases", 9), Pair("combined", 16)));
}

TEST(Groups, TheSampleOfStonesIsTheAssignments) {
  const std::vector<Group> groups = generate({}, 99);
  ASSERT_EQ(groups[0].tests.size(), 1);
  EXPECT_EQ(format_cases(groups[0].tests[0].cases),
            "4\nava av\npatapon npatapatapatapo\nisitfriday ohnoitisnt\nhaskell lleksah\n");
  EXPECT_THAT(groups[0].tests[0].answers, ElementsAre("S 1", "S 10", "N", "S 7"));
}

TEST(Groups, StonesStaysWithinItsBudget) {
  std::size_t files = 0;
  for (const Group& group : generate({}, 1)) {
    for (const auto& test : group.tests) {
      ++files;
      EXPECT_LT(format_cases(test.cases).size(), 412'000);
    }
  }
  EXPECT_LE(files, 42);
}

// When this fails on purpose, raise generator_version: stored tests name it.
TEST(Seeds, GiveTheSameBytesWithAnyCompiler) {
  EXPECT_EQ(digest(generate({}, 1)), 1475656380749382664U);
  EXPECT_EQ(digest(generate({count.rules, {"ACGT", 200, 300}}, ~std::uint64_t{0})),
            16723029707399440069U);
}

TEST(Seeds, ChangeEveryGroupButTheSample) {
  const std::vector<Group> low = generate({}, 1);
  const std::vector<Group> high = generate({}, (std::uint64_t{1} << 63) + 1);
  ASSERT_EQ(low.size(), high.size());
  for (std::size_t i = 0; i < low.size(); ++i) {
    EXPECT_EQ(low[i].weight, high[i].weight);
    EXPECT_EQ(low[i].tests.back().cases == high[i].tests.back().cases, low[i].name == "sample")
        << low[i].name;
  }
}

TEST(SmallCases, ComeShortestFirstAndThenAlphabetically) {
  EXPECT_EQ(format_cases(small_cases({"xy"}, 3)),
            "10\nx x\nx y\nx xx\nx xy\nx yx\nx yy\nxx x\nxx y\nxy x\nxy y\n");
}

TEST(SmallCases, NumberOnePerPartitionAndCut) {
  EXPECT_EQ(small_cases({}, 6).size(), 1 * 2 + 2 * 5 + 3 * 15 + 4 * 52 + 5 * 203);
}

TEST(SmallCases, KeepToTheBounds) {
  EXPECT_EQ(format_cases(small_cases({"a", 1, 2}, 50)), "2\na a\na aa\n");
  EXPECT_THAT(small_cases({}, 1), testing::IsEmpty());
}

}  // namespace
}  // namespace pedra::testsets
