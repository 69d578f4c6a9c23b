// The cases that docs/tests.md promises.
#include <gtest/gtest.h>

#include <algorithm>
#include <set>
#include <tuple>

#include "reference/ring/placement.h"
#include "settings.h"
#include "testsets/generator/test_set.h"

namespace pedra::testsets {
namespace {

using namespace ring;

std::vector<Case> all_cases(const Setting& setting) {
  std::vector<Case> cases;
  for (Group& group : generate({setting.rules, setting.bounds}, 3)) {
    for (auto& test : group.tests) std::ranges::move(test.cases, std::back_inserter(cases));
  }
  return cases;
}

using Spot = std::tuple<std::size_t, std::size_t, std::size_t, Direction>;

// Pattern length, text length, start and direction of the matches that have no rival.
std::set<Spot> lone_matches() {
  std::set<Spot> spots;
  for (const Case& item : all_cases(stones)) {
    const std::vector<Match> matches = all_matches({}, item.pattern, item.text);
    if (matches.empty() || matches.front().position != matches.back().position) continue;
    for (const Match& match : matches) {
      spots.emplace(item.pattern.size(), item.text.size(), match.position - 1, match.direction);
    }
  }
  return spots;
}

// The one place at which the pattern differs from the text under it, if there is just one.
std::optional<std::size_t> only_difference(const Case& item, const Placement& at) {
  std::optional<std::size_t> found;
  for (std::size_t place = 0; place < at.pattern; ++place) {
    if (item.pattern[place] == item.text[index_under(at, place)]) continue;
    if (found) return std::nullopt;
    found = place;
  }
  return found;
}

TEST(Coverage, HasEverySmallCase) {
  const std::vector<Case> cases = all_cases(stones);
  const std::set<Case> present(cases.begin(), cases.end());
  for (const Case& item : small_cases({}, 7))
    ASSERT_TRUE(present.contains(item)) << item.pattern << ' ' << item.text;
}

TEST(Coverage, HasALoneMatchAtEveryOffsetAroundTheSeam) {
  const std::set<Spot> spots = lone_matches();
  for (const auto& [m, n] : {std::pair{3U, 7U}, {100U, 100U}, {100U, 101U}, {100U, 10'000U}}) {
    for (std::size_t left = 2 * n - m - 2; left <= 2 * n + 2; ++left) {
      // The longest text has only the 20 offsets at each extreme.
      if (n == 10'000 && left > 2 * n - m + 20 && left < 2 * n - 20) continue;
      for (const Direction direction : both_directions) {
        const Placement at = covering(m, n, left, direction);
        EXPECT_TRUE(spots.contains({m, n, at.start, direction}))
            << m << ' ' << n << ' ' << at.start;
      }
    }
  }
}

TEST(Coverage, TakesTheLongestPatternRoundEveryShorterRing) {
  const std::set<Spot> spots = lone_matches();
  for (std::size_t n = 1; n < 100; ++n) {
    EXPECT_TRUE(spots.contains({100, n, n - 1, Direction::forward})) << n;
    EXPECT_TRUE(spots.contains({100, n, 0, Direction::backward})) << n;
  }
}

TEST(Coverage, HasEachLetterWrongAroundWordSizesInEveryKindOfMatch) {
  const std::set<std::size_t> lengths = {31, 32, 33, 63, 64, 65, 100};
  std::set<std::tuple<std::size_t, std::size_t, MatchKind>> seen;
  for (const Case& item : all_cases(stones)) {
    const std::size_t m = item.pattern.size();
    const std::size_t n = item.text.size();
    if (!lengths.contains(m) || n > m + 12 || !all_matches({}, item.pattern, item.text).empty()) {
      continue;
    }
    for (std::size_t i = 0; i < 2 * n; ++i) {
      const Placement at{m, n, i / 2, both_directions[i % 2]};
      if (const auto place = only_difference(item, at)) seen.emplace(m, *place, kind_of(at));
    }
  }
  EXPECT_EQ(seen.size(), (31 + 32 + 33 + 63 + 64 + 65 + 100) * all_kinds.size());
}

TEST(Coverage, BeginsAndEndsAMatchWithEveryLetter) {
  std::set<char> first;
  std::set<char> last;
  for (const Case& item : all_cases({"", find.rules, {letters_and_digits, 10, 30}})) {
    if (item.pattern.size() < 3 || item.text.find(item.pattern) == std::string::npos) continue;
    first.insert(item.pattern.front());
    last.insert(item.pattern.back());
  }
  EXPECT_EQ(first.size(), 62);
  EXPECT_EQ(last.size(), 62);
}

TEST(Coverage, TemptsAPlainSearchWithMatchesThatItsRulesForbid) {
  std::set<MatchKind> kinds;
  for (const Case& item : all_cases(find)) {
    if (item.text.find(item.pattern) != std::string::npos) continue;
    for (const Match& match : all_matches({}, item.pattern, item.text)) {
      kinds.insert(
          kind_of({item.pattern.size(), item.text.size(), match.position - 1, match.direction}));
    }
  }
  EXPECT_EQ(kinds.size(), all_kinds.size() - 1);
}

}  // namespace
}  // namespace pedra::testsets
