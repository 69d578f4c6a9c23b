// What holds of a test set under any rules and bounds.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "reference/answers.h"
#include "settings.h"
#include "testsets/generator/test_set.h"

namespace pedra::testsets {
namespace {

std::vector<Setting> settings() {
  std::vector<Setting> all = {
      stones,
      find,
      count,
      {"one_letter", {}, {"x", 40, 300}},
      {"one_letter_plain", count.rules, {"x", 40, 300}},
      {"binary", {}, {"01", 64, 500}},
      {"dna", {.ties = Ties::forward_first}, {"ACGT", 31, 101}},
      {"letters_and_digits", {}, {letters_and_digits, 20, 50}},
      {"smallest", {}, {"a", 1, 1}},
      {"pattern_of_1", {}, {lower_case, 1, 200}},
      {"text_of_1", {}, {lower_case, 200, 1}},
      {"two_by_two", {}, {"ab", 2, 2}},
      {"pattern_above_text", {}, {"abc", 700, 40}},
      {"pattern_above_plain_text", find.rules, {"abc", 700, 40}},
  };
  for (const Rules& asked :
       {Rules{}, Rules{.ties = Ties::first}, Rules{.ties = Ties::forward_first},
        Rules{.answer = AnswerKind::presence}, Rules{.answer = AnswerKind::count}}) {
    for (int ring = 0; ring < 4; ++ring) {
      const Rules rules{ring % 2 == 1, ring / 2 == 1, asked.answer, asked.ties};
      all.push_back({"rules_" + std::to_string(all.size()), rules, {"abcde", 9, 120}});
    }
  }
  return all;
}

std::vector<Match> defined_matches(const Rules& rules, const Case& item) {
  std::vector<Match> matches;
  const std::string_view pattern = item.pattern;
  const std::string_view text = item.text;
  for (std::size_t at = text.find(pattern[0]); at != text.npos;
       at = text.find(pattern[0], at + 1)) {
    for (const Direction direction : {Direction::forward, Direction::backward}) {
      if (matches_at(rules, pattern, text, {at + 1, direction}))
        matches.push_back({at + 1, direction});
    }
  }
  return matches;
}

Answer defined_answer(const Rules& rules, const std::vector<Match>& matches) {
  if (matches.empty()) return 0;
  if (rules.answer == AnswerKind::presence) return 1;
  std::set<std::size_t> positions;
  for (const Match& match : matches) {
    const bool wins = rules.ties == Ties::forward_first && match.direction == Direction::forward;
    if (wins && rules.answer == AnswerKind::position) return match.position;
    positions.insert(match.position);
  }
  return rules.answer == AnswerKind::count ? positions.size() : *positions.begin();
}

void expect_legal(const Setting& setting, const testsets::Test& test) {
  ASSERT_THAT(test.cases.size(), testing::AllOf(testing::Ge(1), testing::Le(2000)));
  ASSERT_EQ(test.answers.size(), test.cases.size());
  const auto fits = [&](const std::string& word, std::size_t most) {
    return !word.empty() && word.size() <= most &&
           word.find_first_not_of(setting.bounds.alphabet) == std::string::npos;
  };
  for (std::size_t i = 0; i < test.cases.size(); ++i) {
    const Case& item = test.cases[i];
    ASSERT_TRUE(fits(item.pattern, setting.bounds.max_pattern)) << item.pattern;
    ASSERT_TRUE(fits(item.text, setting.bounds.max_text)) << item.text;
    ASSERT_EQ(test.answers[i],
              format_answer(setting.rules.answer,
                            defined_answer(setting.rules, defined_matches(setting.rules, item))))
        << item.pattern << ' ' << item.text;
  }
}

void expect_one_skill(const Rules& rules, const std::string& group, const Case& item) {
  SCOPED_TRACE(item.pattern + ' ' + item.text);
  const std::size_t m = item.pattern.size();
  const std::size_t n = item.text.size();
  if (group == "longer-patterns") return;  // beside each is a case that just fits
  ASSERT_EQ(m > n, group == "laps");
  ASSERT_TRUE(m <= 30 || group == "long-patterns");
  ASSERT_TRUE(n <= 100 || group == "limits");
  const std::vector<Match> matches = defined_matches(rules, item);
  for (const Match& match : matches) {
    const bool backward = match.direction == Direction::backward;
    const bool wraps = backward ? m > match.position : match.position + m - 1 > n;
    ASSERT_EQ(backward, group.starts_with("backward"));
    ASSERT_EQ(wraps, group.ends_with("seam") || group == "laps");
  }
  ASSERT_TRUE(matches.size() <= 1 || rules.answer != AnswerKind::position || group == "overlaps" ||
              group == "several-matches");
}

void expect_pure(const Setting& setting, const Group& group) {
  // Where every match reads both ways, direction is no skill.
  Rules rules = setting.rules;
  const Bounds& bounds = setting.bounds;
  if (bounds.alphabet.size() == 1 || std::min(bounds.max_pattern, bounds.max_text) <= 2) {
    rules.reversible = false;
  }
  for (const auto& test : group.tests) {
    EXPECT_TRUE(test.cases.size() <= 100 || group.name == "many-cases");
    for (const Case& item : test.cases) {
      ASSERT_NO_FATAL_FAILURE(expect_one_skill(rules, group.name, item));
    }
  }
}

void expect_matches_and_misses(const Setting& setting, const Group& group) {
  std::set<bool> outcomes;
  for (const auto& test : group.tests) {
    for (const std::string& answer : test.answers) outcomes.insert(answer != "N" && answer != "0");
  }
  EXPECT_TRUE(outcomes.contains(true));
  EXPECT_TRUE(outcomes.contains(false) || setting.bounds.alphabet.size() == 1 ||
              group.name == "several-matches");
}

void expect_ordered_and_weighed(const std::vector<Group>& groups) {
  const std::vector<std::string> names = group_names();
  auto next = names.begin();
  const auto end = names.end();
  double total = 0;
  double mixed = 0;
  for (const Group& group : groups) {
    next = std::find(next, end, group.name);
    EXPECT_NE(next, end) << group.name;
    EXPECT_GT(group.weight, 0);
    EXPECT_EQ(group.mixed, group.name == "sample" || group.name == "combined");
    total += group.weight;
    if (group.mixed) mixed += group.weight;
  }
  EXPECT_EQ(groups.at(0).name, "sample");
  EXPECT_EQ(total, 100);
  EXPECT_LE(mixed, 30);
}

using AnyAssignment = testing::TestWithParam<Setting>;

// One test, because each runs in a process of its own and would generate the set again.
TEST_P(AnyAssignment, GetsLegalPureAndFairlyWeighedGroups) {
  const Setting& setting = GetParam();
  const std::vector<Group> groups = generate({setting.rules, setting.bounds}, 7);
  expect_ordered_and_weighed(groups);
  for (const Group& group : groups) {
    SCOPED_TRACE(group.name);
    for (const auto& test : group.tests) expect_legal(setting, test);
    expect_matches_and_misses(setting, group);
    if (!group.mixed) expect_pure(setting, group);
  }
}

INSTANTIATE_TEST_SUITE_P(Generate, AnyAssignment, testing::ValuesIn(settings()),
                         testing::PrintToStringParamName());

TEST(Generate, ReachesHugeBoundsInBoundedSpace) {
  const Bounds bounds{"ACGT", 100'000, 1'000'000};
  std::size_t letters = 0;
  std::size_t longest_line = 0;
  for (const Group& group : generate({{}, bounds}, 1)) {
    for (const auto& test : group.tests) {
      for (const Case& item : test.cases) {
        letters += item.pattern.size() + item.text.size();
        longest_line = std::max(longest_line, item.pattern.size() + item.text.size());
      }
    }
  }
  EXPECT_EQ(longest_line, bounds.max_pattern + bounds.max_text);
  EXPECT_LT(letters, 50 * bounds.max_text);
}

}  // namespace
}  // namespace pedra::testsets
