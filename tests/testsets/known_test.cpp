// The tests accept every known right program and reject every known wrong one.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

#include "settings.h"
#include "workbench.h"

namespace pedra::testsets {
namespace {

// Only a safeguard: the one variant that hangs is built to give up at once.
constexpr int cpu_seconds = 20;

constexpr std::size_t most_tests = 64;  // more than any setting here has

// A program is judged at -O0. Optimised, it has the same faults and twenty seeds take half as long.
std::vector<KnownSource> build(Workbench& bench, const Setting& setting, const char* level) {
  std::vector<KnownSource> sources = known_sources({setting.rules, setting.bounds});
  for (const KnownSource& source : sources) {
    EXPECT_TRUE(
        bench.build(source, {level, "-pipe", "-Wall", "-Wextra", "-Werror", "-DHANG_SECONDS=0"}));
  }
  return sources;
}

// Tries tests in the given order and moves the one that catches the variant to the front.
bool caught(Workbench& bench, const std::string& source, const std::string& variant,
            std::vector<std::size_t>& order) {
  const auto catcher = std::ranges::find_if(order, [&](std::size_t test) {
    return test + 1 < bench.size() && !bench.failure(source, variant, test).empty();
  });
  if (catcher == order.end()) return false;
  std::rotate(order.begin(), catcher, catcher + 1);
  return true;
}

// Adds the tests and then, to spare a right program dozens of runs, one with all of their cases.
void load(Workbench& bench, const Setting& setting, std::uint64_t seed) {
  bench.clear();
  testsets::Test all;
  for (Group& group : generate({setting.rules, setting.bounds}, seed)) {
    for (auto& test : group.tests) {
      all.cases.insert(all.cases.end(), test.cases.begin(), test.cases.end());
      all.answers.insert(all.answers.end(), test.answers.begin(), test.answers.end());
      bench.add(std::move(test));
    }
  }
  bench.add(std::move(all));
}

void expect_all_hold(const Setting& setting, std::uint64_t seeds) {
  Workbench bench(setting.rules, cpu_seconds);
  const std::vector<KnownSource> sources = build(bench, setting, seeds > 2 ? "-O2" : "-O0");
  // Starting programs takes most of the time, so each variant first meets the tests that caught it
  // on earlier seeds, and on the first seed those that caught the variants before it.
  std::vector<std::size_t> shared_order(most_tests);
  std::iota(shared_order.begin(), shared_order.end(), std::size_t{0});
  std::map<std::string, std::vector<std::size_t>> orders;
  for (std::uint64_t seed = 1; seed <= seeds; ++seed) {
    load(bench, setting, seed);
    const std::size_t tests = bench.size() - 1;
    for (const KnownSource& source : sources) {
      for (const auto& [name, right] : source.variants) {
        SCOPED_TRACE(name + " on seed " + std::to_string(seed));
        if (right) {
          EXPECT_EQ(bench.failure(source.name, name, tests), "");
        } else {
          EXPECT_TRUE(caught(bench, source.name, name, seed == 1 ? shared_order : orders[name]));
          orders.try_emplace(name, shared_order);
        }
      }
    }
  }
}

TEST(KnownPrograms, HoldOnSixSeedsOfStones) { expect_all_hold(stones, 6); }

TEST(KnownPrograms, SoakOnTwentySeedsOfStones) { expect_all_hold(stones, 20); }

using OtherAssignment = testing::TestWithParam<Setting>;

TEST_P(OtherAssignment, AcceptsTheRightAndRejectsTheWrong) { expect_all_hold(GetParam(), 2); }

INSTANTIATE_TEST_SUITE_P(
    KnownPrograms, OtherAssignment,
    testing::Values(
        find, count, Setting{"ties_first", {.ties = Ties::first}, {lower_case, 12, 30}},
        Setting{"ties_forward_first_dna", {.ties = Ties::forward_first}, {"ACGT", 20, 110}},
        Setting{"presence_binary", {.answer = AnswerKind::presence}, {"01", 66, 120}},
        Setting{"ring_count_punctuation", {.answer = AnswerKind::count}, {R"(?"\%)", 60, 9}},
        Setting{"find_past_16_bits", find.rules, {lower_case, 300, 66'000}},
        Setting{"one_letter", {}, {"z", 8, 5}}),
    testing::PrintToStringParamName());

std::set<std::string> groups_lost(Workbench& bench, const std::vector<std::string>& groups,
                                  const std::string& variant) {
  const std::string source = variant.starts_with("shift-and") ? "unrolled" : "ring";
  std::set<std::string> lost;
  for (std::size_t test = 0; test < groups.size(); ++test) {
    if (!bench.failure(source, variant, test).empty()) lost.insert(groups[test]);
  }
  return lost;
}

TEST(KnownPrograms, LoseOnlyTheGroupsOfTheSkillTheyLack) {
  const Setting setting{"", {.ties = Ties::first}};
  Workbench bench(setting.rules, cpu_seconds);
  build(bench, setting, "-O0");
  std::vector<std::string> groups;
  for (Group& group : generate({setting.rules, setting.bounds}, 5)) {
    if (group.mixed) continue;
    for (auto& test : group.tests) {
      bench.add(std::move(test));
      groups.push_back(group.name);
    }
  }
  const std::map<std::string, std::set<std::string>> expected = {
      {"no-laps", {"laps"}},
      {"text-doubled", {"laps"}},
      {"longer-pattern-matches", {"laps"}},
      {"no-seam", {"seam", "backward-seam", "laps"}},
      {"no-backward", {"backward", "backward-seam"}},
      {"backward-from-wrong-end", {"backward", "backward-seam"}},
      {"no-backward-seam", {"backward-seam"}},
      {"shift-and-31-bits", {"long-patterns"}},
      {"shift-and-32-bits", {"long-patterns"}},
      {"shift-and-63-bits", {"long-patterns"}},
      {"shift-and-64-bits", {"long-patterns"}},
      {"text-up-to-100", {"limits"}},
      {"text-up-to-1000", {"limits"}},
      {"crash-on-text-of-5010", {"limits"}},
      {"cases-up-to-100", {"many-cases"}},
      {"cases-up-to-1000", {"many-cases"}},
      {"ties-last", {"overlaps"}},
      {"ties-forward-first", {}},
  };
  for (const auto& [variant, lost] : expected) {
    EXPECT_EQ(groups_lost(bench, groups, variant), lost) << variant;
  }
}

std::map<std::string, bool> verdicts(const Rules& rules, const Bounds& bounds = {}) {
  std::map<std::string, bool> right;
  for (const KnownSource& source : known_sources({rules, bounds})) {
    for (const KnownVariant& variant : source.variants) {
      EXPECT_TRUE(right.emplace(variant.name, variant.right).second) << variant.name;
      EXPECT_LE(variant.name.size(), 28) << variant.name;
    }
  }
  return right;
}

TEST(KnownPrograms, AreAsManyAsTheManualSays) {
  const auto wrong_and_right = [](const Setting& setting) {
    const auto all = verdicts(setting.rules);
    const auto right = std::ranges::count_if(all, [](const auto& known) { return known.second; });
    return std::pair(std::ssize(all) - right, right);
  };
  EXPECT_THAT(wrong_and_right(stones), testing::Pair(121, 18));
  EXPECT_THAT(wrong_and_right(find), testing::Pair(104, 14));
  EXPECT_THAT(wrong_and_right(count), testing::Pair(101, 13));
}

TEST(KnownPrograms, AreRightOrWrongByTheTieRule) {
  for (const Ties ties : {Ties::any, Ties::first, Ties::forward_first}) {
    const auto right = verdicts({.ties = ties});
    EXPECT_EQ(right.at("ties-first"), ties != Ties::forward_first);
    EXPECT_EQ(right.at("ties-forward-first"), ties != Ties::first);
    EXPECT_EQ(right.at("ties-last"), ties == Ties::any);
  }
}

TEST(KnownPrograms, LeaveOutFaultsThatCannotShow) {
  EXPECT_FALSE(verdicts(find.rules).contains("no-laps"));
  EXPECT_FALSE(verdicts({}).contains("always-cyclic"));
  EXPECT_FALSE(verdicts({}, {lower_case, 32}).contains("shift-and-32-bits"));
  EXPECT_TRUE(verdicts({}, {lower_case, 33}).contains("shift-and-32-bits"));
}

}  // namespace
}  // namespace pedra::testsets
