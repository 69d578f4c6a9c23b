#include "reference/rules.h"

#include <gtest/gtest.h>

#include "oracle.h"
#include "sample_cases.h"

namespace pedra {
namespace {

constexpr Rules kShapes[] = {{false, false}, {false, true}, {true, false}, {true, true}};

// Also asks about the positions just outside the text.
std::vector<Match> accepted_matches(const Rules& rules, const Case& one) {
  std::vector<Match> accepted;
  for (std::size_t position = 0; position <= one.text.size() + 1; ++position) {
    for (const Direction direction : {Direction::forward, Direction::backward}) {
      const Match match{position, direction};
      if (matches_at(rules, one.pattern, one.text, match)) accepted.push_back(match);
    }
  }
  return accepted;
}

TEST(MatchesAt, AcceptsExactlyWhatTheDefinitionDoes) {
  for (const Case& one : all_cases("ab", 5, 6)) {
    for (const Rules& rules : kShapes) {
      ASSERT_EQ(accepted_matches(rules, one), defined_matches(rules, one))
          << one.pattern << ' ' << one.text;
    }
  }
}

TEST(AllMatches, ListsWhatTheDefinitionDoes) {
  for (const Case& one : all_cases("ab", 5, 6)) {
    for (const Rules& rules : kShapes) {
      ASSERT_EQ(all_matches(rules, one.pattern, one.text), defined_matches(rules, one))
          << one.pattern << ' ' << one.text;
    }
  }
}

TEST(AllMatches, ListsBothSidesOfATie) {
  const std::vector<Match> expected = {{1, Direction::backward}, {2, Direction::forward}};
  EXPECT_EQ(all_matches({}, "ab", "aab"), expected);
}

TEST(AllMatches, ListsNothingWhenAWordIsEmpty) {
  EXPECT_TRUE(all_matches({}, "", "a").empty());
  EXPECT_TRUE(all_matches({}, "a", "").empty());
}

}  // namespace
}  // namespace pedra
