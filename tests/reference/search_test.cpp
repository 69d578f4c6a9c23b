#include <gtest/gtest.h>

#include "reference/solve.h"
#include "sample_cases.h"

namespace pedra {
namespace {

TEST(Search, EveryAlgorithmGivesThePositionsOfTheDefinition) {
  for (const Case& one : all_cases("ab", 3, 5)) {
    for (const int ring : {0, 1, 2, 3}) {
      const Rules rules{.cyclic = ring % 2 == 1, .reversible = ring >= 2};
      Positions expected;
      for (std::size_t at = 1; at <= one.text.size(); ++at) {
        if (matches_at(rules, one.pattern, one.text, {at}) ||
            matches_at(rules, one.pattern, one.text, {at, Direction::backward}))
          expected.push_back(at);
      }
      for (const Algorithm algorithm : algorithms())
        ASSERT_EQ(positions_of(rules, one, 0, algorithm), expected)
            << one.pattern << ' ' << one.text;
    }
  }
}

TEST(Search, OnePositionIsCheckedAsTheWholeSearchFindsIt) {
  for (const Rules& rules : {Rules{false, false}, Rules{.mismatches = 1}, Rules{.edits = 1},
                             Rules{.wildcard = 'c'}, Rules{.notes = true, .transposed = true}}) {
    for (const Case& one : all_cases("abc", 3, 4)) {
      if (one.pattern.size() <= rules.edits) continue;
      const Case item{one.pattern, one.text, rules.errors(), rules.wildcard};
      Positions checked;
      for (std::size_t at = 0; at <= one.text.size() + 1; ++at) {
        if (is_position(rules, item, 0, at)) checked.push_back(at);
      }
      ASSERT_EQ(checked, positions_of(rules, item, 0)) << one.pattern << ' ' << one.text;
    }
  }
}

TEST(Search, ManyPatternsGiveWhatEachGivesAlone) {
  const Case item{.pattern = "aba", .text = "ababa", .more_patterns = {"b", "ab", "aba", "bb"}};
  for (const AnswerKind wanted : {AnswerKind::position, AnswerKind::all}) {
    const Rules rules{.answer = wanted, .max_patterns = 5};
    std::vector<Found> together;
    std::vector<Found> apart;
    search(rules, item, together);
    search(rules, item, apart, Algorithm::brute_force);
    for (std::size_t i = 0; i < item.pattern_count(); ++i) {
      EXPECT_EQ(together[i].count, apart[i].count);
      EXPECT_EQ(together[i].positions, apart[i].positions);
    }
    EXPECT_EQ(together[3].positions, (wanted == AnswerKind::all ? Positions{1, 3} : Positions{1}));
  }
}

}  // namespace
}  // namespace pedra
