// The times here are scripted, and the limit is 2 s.
#include <gmock/gmock.h>

#include "fake_sandbox.h"
#include "judge/classroom/concerns.h"
#include "judge/output/json.h"

namespace pedra::judge {
namespace {

using namespace std::chrono_literals;

class NearTheLimit : public ::testing::Test {
 protected:
  using IsCostly = std::function<bool(const std::vector<Case>&)>;

  static bool has_a_long_text(const std::vector<Case>& cases) {
    return std::ranges::any_of(cases, [](const Case& item) { return item.text.size() > 500; });
  }

  static bool has_many_cases(const std::vector<Case>& cases) { return cases.size() > 1000; }

  // Each costly run takes the next of `times`, and the last is repeated.
  void grade_taking(const IsCostly& is_costly, const std::vector<Duration>& times) {
    FakeSandbox sandbox(right_program());
    costly_runs = 0;
    sandbox.time_for = [&](const std::vector<Case>& cases) -> Duration {
      return is_costly(cases) ? times[std::min(costly_runs++, times.size() - 1)] : 1ms;
    };
    report = grade(fake_submission(), exam, sandbox, {.counterexamples = false});
  }

  bool is_listed() const {
    const bool for_the_instructor = std::ranges::count(concerns_of(report), Concern::unstable,
                                                       &Concerns::value_type::first) > 0;
    EXPECT_EQ(contains(json_of(report, Language::english), "near the time limit"),
              for_the_instructor);
    return for_the_instructor;
  }

  const Exam exam = small_exam("matching: {max_text: 2000}\ngroups: {combined: 0}");
  Report report;
  std::size_t costly_runs = 0;
};

TEST_F(NearTheLimit, ARunOnEitherSideIsListedAndOneFarFromItIsNot) {
  for (const auto is_costly : {has_a_long_text, has_many_cases}) {
    for (const Duration time : {1200ms, 1400ms, 1990ms, 2010ms, 2900ms, 3100ms}) {
      grade_taking(is_costly, {time});
      EXPECT_EQ(report.score == 100, time < 2s) << time.count();
      EXPECT_EQ(is_listed(), time > 1300ms && time < 3s) << time.count();
    }
  }
}

TEST_F(NearTheLimit, ARunJustOverItGetsASecondTry) {
  grade_taking(has_a_long_text, {2200ms, 1200ms});
  EXPECT_EQ(report.score, 100);
  EXPECT_TRUE(is_listed());
}

TEST_F(NearTheLimit, ARunFarOverItIsMadeAtMostTwiceAndIsToldTheRealLimit) {
  grade_taking(has_a_long_text, {1h});
  EXPECT_LE(costly_runs, 2U);
  const auto& groups = report.strategies.at(0).groups;
  const auto failed = std::ranges::find(groups, Verdict::time_limit, &GroupReport::verdict);
  ASSERT_NE(failed, groups.end());
  EXPECT_THAT(failed->failure->message.english, ::testing::HasSubstr("after 2"));
}

TEST_F(NearTheLimit, AHangOnASmallCaseIsNotRunPastIt) {
  const auto makes_laps = [](const Case& item) { return item.pattern.size() > item.text.size(); };
  grade_taking([&](const auto& cases) { return std::ranges::any_of(cases, makes_laps); }, {1h});
  EXPECT_FALSE(is_listed());
  for (const GroupReport& group : report.strategies.at(0).groups) EXPECT_LE(group.cpu, 2s);
}

}  // namespace
}  // namespace pedra::judge
