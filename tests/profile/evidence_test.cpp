#include "judge/study/profile/evidence.h"

#include <gmock/gmock.h>

#include "../support/tasks.h"
#include "judge/study/profile/measure.h"

namespace pedra::judge {
namespace {

using ::testing::ElementsAre;
using ::testing::IsEmpty;

class Evidence : public ::testing::Test {
 protected:
  StrategyProfile& named(const std::string& name) {
    return *std::ranges::find(profile.strategies, name, &StrategyProfile::strategy);
  }

  std::string growth_of(const std::string& name) {
    const auto growth = growth_with_pattern(named(name), profile.plan);
    if (!growth) return "unknown";
    return (growth->grew ? "grew up to " : "flat up to ") + std::to_string(growth->to.pattern);
  }

  void fail(const std::string& name, Family family, std::size_t from_pattern) {
    for (Measurement& measurement : named(name).measurements) {
      if (measurement.family == family && measurement.size.pattern >= from_pattern) {
        measurement.verdict = Verdict::time_limit;
      }
    }
  }

  Profile profile = profile_reference(load_assignment("stones"));
};

TEST_F(Evidence, AgreesWithTheTextbookOnEachAlgorithm) {
  for (const char* name : {"brute-force", "brute-force-rtl", "horspool", "bad-character"}) {
    EXPECT_EQ(growth_of(name), "grew up to 64") << name;
  }
  for (const char* name : {"kmp", "boyer-moore", "shift-and"}) {
    EXPECT_EQ(growth_of(name), "flat up to 64") << name;
  }
}

TEST_F(Evidence, SeesBoyerMooreGrowWhenItMustCountEveryMatch) {
  profile = profile_reference(load_assignment("count"));
  EXPECT_EQ(growth_of("boyer-moore"), "grew up to 64");
  EXPECT_EQ(growth_of("kmp"), "flat up to 64");
}

TEST_F(Evidence, CallsNoStrategyFlatWhereAFamilyFailed) {
  fail("kmp", Family::odd_last, 64);
  EXPECT_EQ(growth_of("kmp"), "flat up to 32");
  fail("kmp", Family::odd_last, 32);
  EXPECT_EQ(growth_of("kmp"), "unknown");
}

TEST_F(Evidence, SeesGrowthInTheFamiliesThatRemain) {
  fail("brute-force", Family::odd_last, 0);
  EXPECT_EQ(growth_of("brute-force"), "grew up to 64");
}

TEST_F(Evidence, SaysNothingOfGrowthWhenPatternsAreShort) {
  Assignment assignment = load_assignment("stones");
  assignment.task = task_of(Rules(), Bounds{.max_pattern = 10});
  profile = profile_reference(assignment);
  EXPECT_EQ(growth_of("brute-force"), "unknown");
}

TEST_F(Evidence, FindsNoTwinsAmongDifferentAlgorithms) {
  for (const StrategyProfile& strategy : profile.strategies) {
    EXPECT_THAT(twins_of(strategy, profile), IsEmpty()) << strategy.strategy;
  }
}

TEST_F(Evidence, FindsTwinsByCountsButNeverByTimes) {
  named("kmp").measurements = named("brute-force").measurements;
  EXPECT_THAT(twins_of(named("kmp"), profile), ElementsAre("brute-force"));
  profile.unit = Unit::cpu_nanoseconds;
  EXPECT_THAT(twins_of(named("kmp"), profile), IsEmpty());
}

TEST_F(Evidence, DoesNotPairStrategiesThatOnlyFailAlike) {
  for (const Family family : profile.plan.families) {
    fail("kmp", family, 0);
    fail("horspool", family, 0);
  }
  EXPECT_THAT(twins_of(named("kmp"), profile), IsEmpty());
}

}  // namespace
}  // namespace pedra::judge
