#include "reference/query/query.h"

#include <gtest/gtest.h>

#include "sample_cases.h"

namespace pedra {
namespace {

using query::Positions;
using query::Question;
using query::Wanted;

TEST(Query, EveryAlgorithmGivesThePositionsOfTheDefinition) {
  for (const Case& one : all_cases("ab", 3, 5)) {
    for (const int ring : {0, 1, 2, 3}) {
      const Question question{.cyclic = ring % 2 == 1, .reversible = ring >= 2};
      Positions expected;
      for (std::size_t at = 1; at <= one.text.size(); ++at) {
        if (matches_at(question.rules(), one.pattern, one.text, {at}) ||
            matches_at(question.rules(), one.pattern, one.text, {at, Direction::backward}))
          expected.push_back(at);
      }
      for (const Algorithm algorithm : algorithms())
        ASSERT_EQ(query::positions_of(question, {{one.pattern}, one.text}, 0, algorithm), expected)
            << one.pattern << ' ' << one.text;
    }
  }
}

TEST(Query, OnePositionIsCheckedAsTheWholeSearchFindsIt) {
  for (const Question& question :
       {Question{}, Question{.mismatches = 1}, Question{.edits = 1}, Question{.wildcard = 'c'},
        Question{.notes = true, .transposed = true}}) {
    for (const Case& one : all_cases("abc", 3, 4)) {
      if (one.pattern.size() <= question.edits) continue;
      const query::Query query{{one.pattern}, one.text, question.errors(), question.wildcard};
      Positions checked;
      for (std::size_t at = 0; at <= one.text.size() + 1; ++at) {
        if (query::is_position(question, query, 0, at)) checked.push_back(at);
      }
      ASSERT_EQ(checked, query::positions_of(question, query, 0)) << one.pattern << ' ' << one.text;
    }
  }
}

TEST(Query, ManyPatternsGiveWhatEachGivesAlone) {
  const query::Query query{{"aba", "b", "ab", "aba", "bb"}, "ababa"};
  for (const Wanted wanted : {Wanted::position, Wanted::all}) {
    const auto together = query::search({.wanted = wanted}, query);
    const auto apart = query::search({.wanted = wanted}, query, Algorithm::brute_force);
    for (std::size_t i = 0; i < query.patterns.size(); ++i) {
      EXPECT_EQ(together[i].count, apart[i].count);
      EXPECT_EQ(together[i].positions, apart[i].positions);
    }
    EXPECT_EQ(together[3].positions, (wanted == Wanted::all ? Positions{1, 3} : Positions{1}));
  }
}

}  // namespace
}  // namespace pedra
