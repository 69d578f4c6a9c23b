#include <gmock/gmock.h>

#include "fake_sandbox.h"

namespace pedra::judge {
namespace {

using namespace std::chrono_literals;
using Timing = std::function<Duration(const std::vector<Case>&)>;

Timing hanging_if(const std::function<bool(const Case&)>& when, const Timing& otherwise) {
  return [=](const std::vector<Case>& cases) {
    return std::ranges::any_of(cases, when) ? 1h : otherwise(cases);
  };
}

Duration quickly(const std::vector<Case>&) { return 1ms; }

bool makes_laps(const Case& item) { return item.pattern.size() > item.text.size(); }

// What a judge that gives every test the whole limit would say.
std::vector<bool> passed_in_full(const Timing& timing, const Exam& exam) {
  std::vector<bool> passed;
  for (const Group& group : exam.groups) {
    passed.push_back(std::ranges::all_of(group.tests, [&](const Test& test) {
      std::vector<Case> cases;
      for (const TestCase& item : test.cases) cases.push_back({item[0], item[1]});
      return timing(cases) < exam.assignment.run_limits.cpu;
    }));
  }
  return passed;
}

// Returns the time limits spent.
double expect_the_same_groups(const Timing& timing, const Exam& exam,
                              bool counterexamples = false) {
  FakeSandbox sandbox(right_program());
  sandbox.time_for = timing;
  const Report report =
      grade(fake_submission(), exam, sandbox, {.counterexamples = counterexamples});
  std::vector<bool> passed;
  for (const GroupReport& group : report.strategies.at(0).groups)
    passed.push_back(group.verdict == Verdict::accepted);
  EXPECT_EQ(passed, passed_in_full(timing, exam));
  return static_cast<double>(sandbox.time_spent) /
         static_cast<double>(exam.assignment.run_limits.cpu.count());
}

TEST(TimeOut, AStrategyThatHangsInMostGroupsCostsUnderFourLimits) {
  const Exam exam = small_exam();
  for (const std::size_t shortest : {1U, 3U, 8U}) {
    const Timing timing =
        hanging_if([=](const Case& item) { return item.pattern.size() >= shortest; }, quickly);
    EXPECT_LT(expect_the_same_groups(timing, exam, true), 4) << shortest;
  }
}

TEST(TimeOut, AProgramThatHangsInSomeGroupsKeepsTheOthersHoweverSlowItIsThere) {
  const Exam exam = small_exam("groups: {combined: 0}");
  const std::vector<Timing> slow = {
      [](const auto&) { return 1900ms; },
      [](const auto& cases) { return cases.size() >= 50 ? 1900ms : 1ms; },
      [](const auto& cases) { return 15ms * std::ssize(cases); },
      [](const auto& cases) {
        return std::ranges::any_of(cases, [](const Case& item) { return item.pattern.size() > 64; })
                   ? 1900ms
                   : 1ms;
      }};
  for (const Timing& timing : slow) {
    expect_the_same_groups(timing, exam);
    expect_the_same_groups(hanging_if(makes_laps, timing), exam);
  }
}

TEST(TimeOut, AProgramThatIsSlowOnOneKindOfTinyCaseLosesNothing) {
  const Timing timing = [](const auto& cases) {
    return std::ranges::any_of(cases, makes_laps) ? 1900ms : 1ms;
  };
  expect_the_same_groups(timing, small_exam());
}

TEST(TimeOut, AProgramThatHangsOnOneSkillAndIsSlowOnAnotherLosesOnlyTheFirst) {
  const FakeProgram forwards = right_program({.reversible = false});
  const auto reads_backwards = [&](const Case& item) {
    return !makes_laps(item) && forwards({item}, 0) == "N" && right_program()({item}, 0) != "N";
  };
  const auto slow_if = [](const auto& when) -> Timing {
    return [=](const auto& cases) { return std::ranges::any_of(cases, when) ? 1900ms : 1ms; };
  };
  const Exam exam = small_exam("groups: {combined: 0}");
  expect_the_same_groups(hanging_if(makes_laps, slow_if(reads_backwards)), exam);
  expect_the_same_groups(hanging_if(reads_backwards, slow_if(makes_laps)), exam);
}

TEST(TimeOut, TheScoresAreKnownBeforeAnyShrinking) {
  FakeSandbox sandbox(knowing([](const Case& item, Match) { return !makes_laps(item); }));
  GradingOptions options;
  Report early;
  int runs_by_then = 0;
  options.scored = [&](const Report& report) {
    early = report;
    runs_by_then = sandbox.runs;
  };
  const Report report = grade(fake_submission(), small_exam(), sandbox, options);
  EXPECT_EQ(early.score, report.score);
  EXPECT_TRUE(early.strategies.at(0).counterexamples.empty());
  EXPECT_LT(runs_by_then, sandbox.runs);
}

}  // namespace

}  // namespace pedra::judge
