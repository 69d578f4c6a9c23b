#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "fake_sandbox.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/printable.h"
#include "judge/grading/feedback/sanitizer_log.h"
#include "judge/grading/pipeline/pipeline.h"
#include "judge/grading/secrecy.h"
#include "judge/output/json.h"
#include "judge/output/terminal.h"

namespace pedra::judge {
namespace {

using ::testing::HasSubstr;

const FakeProgram without_laps =
    knowing([](const Case& item, Match) { return item.pattern.size() <= item.text.size(); });

std::vector<std::string> failed_groups(const Report& report) {
  std::vector<std::string> names;
  for (const GroupReport& group : report.strategies.at(0).groups) {
    if (group.verdict != Verdict::accepted) names.push_back(group.name);
  }
  return names;
}

TEST(Pipeline, ChargesAMissingSkillToItsGroupAndTheMixedOnes) {
  const Exam exam = small_exam();
  const Report report = grade_fake(without_laps, exam);
  EXPECT_THAT(failed_groups(report), ::testing::ElementsAre("sample", "laps", "combined"));
  double kept = 0;
  for (const auto& group : exam.groups)
    kept += group.mixed || group.name == "laps" ? 0 : group.weight;
  EXPECT_NEAR(report.score.value(), kept, 0.005);
  EXPECT_EQ(report.strategies[0].groups[0].failure->message.english,
            "pattern ava, text av: expected S 1, printed N");
}

TEST(Pipeline, StopsAGroupAtItsFirstTimeOut) {
  const Exam exam = small_exam();
  FakeSandbox sandbox(right_program());
  int full_runs = 0;
  sandbox.time_for = [&](const std::vector<Case>& cases) {
    full_runs += cases.size() == 2000 ? 1 : 0;
    return std::chrono::seconds(cases.size() > 4 ? 9 : 0);
  };
  const Report report = grade(fake_submission(), exam, sandbox, {.counterexamples = false});
  EXPECT_EQ(report.strategies[0].groups.back().verdict, Verdict::time_limit);
  ASSERT_GT(exam.groups.back().tests.size(), 8U);
  EXPECT_LE(full_runs, 4);  // one test in each of two groups, with a short limit and the whole one
}

TEST(Pipeline, PenalisesEachDeviationAsTheAssignmentSays) {
  const auto graded = [](const std::string& policy) {
    FakeSandbox sandbox(right_program());
    sandbox.answer_file = "saida.txt";
    sandbox.exit_status = 1;
    const Exam exam = small_exam("program: {strategies: [1], deviations: " + policy + "}");
    const Report report = grade(fake_submission(), exam, sandbox, {});
    EXPECT_EQ(report.deviations.size(), 2U);
    EXPECT_EQ(report.score, report.strategies[0].score);
    return std::pair(report.verdict, report.score.value());
  };
  EXPECT_EQ(graded("warn"), std::pair(Verdict::accepted, 100.0));
  EXPECT_EQ(graded("7.5%"), std::pair(Verdict::accepted, 85.0));
  EXPECT_EQ(graded("60%"), std::pair(Verdict::accepted, 0.0));
  EXPECT_EQ(graded("reject"), std::pair(Verdict::no_output, 0.0));
}

TEST(Pipeline, NeverTurnsAFaultOfOursIntoAScore) {
  const Exam exam = small_exam();
  FakeSandbox healthy(without_laps);
  const Report expected = grade(fake_submission(), exam, healthy, {.counterexamples = false});
  for (const int run : {1, 2, 3, healthy.runs.load(), healthy.runs + 1}) {
    FakeSandbox sandbox(without_laps);
    sandbox.first_broken_run = run;
    const Report report = grade(fake_submission(), exam, sandbox, {.jobs = 2});
    if (run <= healthy.runs) {
      EXPECT_EQ(report.verdict, Verdict::judge_error);
      EXPECT_TRUE(nlohmann::json::parse(json_of(report, Language::english))["score"].is_null());
    } else {
      EXPECT_EQ(report.score, expected.score);
      EXPECT_THAT(report.notes.at(0).english, HasSubstr("part of the feedback is missing"));
    }
  }
}

TEST(Score, IsTheMeanOverStrategiesAndFullOnlyWhenEarned) {
  const Exam exam{.groups = {{"large", 99.999}, {"tiny", 0.001}}};
  Report report;
  report.strategies = {{.groups = {{"large"}, {"tiny"}}},
                       {.groups = {{"large"}, {"tiny", Verdict::time_limit}}}};
  score(report, exam);
  EXPECT_EQ(std::pair(report.verdict, *report.score), std::pair(Verdict::time_limit, 99.99));
  report.strategies[1].groups[0].verdict = Verdict::wrong_answer;
  score(report, exam);
  EXPECT_EQ(std::pair(report.verdict, *report.score), std::pair(Verdict::wrong_answer, 50.0));
}

TEST(Feedback, ShowsOnlyWhatTheAssignmentAllows) {
  const Report report = grade_fake(without_laps, small_exam());
  const auto shown = [&](Feedback level) {
    const StrategyReport strategy = for_students(report, level).strategies[0];
    return std::tuple(strategy.score, strategy.counterexamples.size(),
                      strategy.groups[0].failure.has_value());
  };
  EXPECT_EQ(shown(Feedback::full), std::tuple(*report.score, 1U, true));
  EXPECT_EQ(shown(Feedback::counterexample), std::tuple(*report.score, 1U, false));
  EXPECT_EQ(shown(Feedback::score), std::tuple(*report.score, 0U, false));
}

TEST(Feedback, PassesOnNoWordsOfAForgedSanitizerReport) {
  const auto shown = [](const std::string& log) {
    const Report report{.strategies = {{.memory_error = read_sanitizer_log(log, "", "", {})}}};
    return json_of(for_students(report, Feedback::counterexample), Language::english);
  };
  for (const std::string start : {"a.c:1:1: runtime error: ", "ERROR: AddressSanitizer: ",
                                  "ERROR: AddressSanitizer: stack-buffer"})
    EXPECT_FALSE(contains(shown(start + "secretcase\n"), "secretcase")) << start;
  EXPECT_TRUE(contains(shown("ERROR: AddressSanitizer: double-free\n"), "freed twice"));
}

TEST(Terminal, FitsEightyColumnsInBothLanguagesWhateverTheProgramPrints) {
  const Exam exam = small_exam(
      "matching: {max_text: 20}\nprogram: {strategies: [força-bruta, knuth-morris-pratt, 3, 4, "
      "5]}");
  const Report report = grade_fake(
      [](const std::vector<Case>&, std::size_t) { return "\x1b[2J\xff\rResult: accepted"; }, exam);
  for (const Language language : {Language::english, Language::portuguese}) {
    Screen screen(language, false);
    show(report, screen);
    for (const std::string_view line : split(screen.text(), "\n")) {
      EXPECT_EQ(printable(line), line);
      EXPECT_FALSE(line.starts_with("Result: accepted"));
      // A command is never wrapped, so that it can be copied.
      if (!contains(line, "printf")) EXPECT_LE(width(line), 80U) << line;
    }
    EXPECT_TRUE(nlohmann::json::accept(json_of(report, language)));
  }
}

}  // namespace
}  // namespace pedra::judge
