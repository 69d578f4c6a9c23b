#include <gmock/gmock.h>

#include "judge/classroom/class_report.h"

namespace pedra::judge {
namespace {

using ::testing::ElementsAre;

Report report_scoring(double score) {
  const Verdict verdict = score == 100 ? Verdict::accepted : Verdict::wrong_answer;
  return {.verdict = verdict, .score = score, .strategies = {{"1", verdict, score}}};
}

std::vector<std::string> listed_for(const Report& report, const std::string& yaml = "",
                                    bool is_score_set = false) {
  Concerns concerns = concerns_of(report);
  keep_what_counts(concerns, parse_assignment("name: a\n" + yaml, "a.yaml"), is_score_set);
  std::vector<std::string> names;
  names.reserve(concerns.size());
  for (const auto& [concern, message] : concerns) names.emplace_back(name_of(concern));
  return names;
}

TEST(NeedsALook, HoldsADeviationOnlyIfItCostsAndEveryChoiceInDoubt) {
  Report report = report_scoring(100);
  report.deviations = {{"output_name", verbatim("x"), Verdict::no_output}};
  EXPECT_THAT(listed_for(report), ElementsAre());
  report.penalty = 10;
  EXPECT_THAT(listed_for(report), ElementsAre("deviation"));
  report.penalty = 0;
  report.build.other_programs = {"b.c"};
  EXPECT_THAT(listed_for(report), ElementsAre("several_programs"));
}

TEST(NeedsALook, HoldsANoteOnlyIfItCouldChangeTheGrade) {
  Report report = report_scoring(60);
  report.notes = {verbatim("advice")};
  EXPECT_THAT(listed_for(report), ElementsAre());
  report.caveats = {verbatim("a file was left out")};
  EXPECT_THAT(listed_for(report), ElementsAre("note"));
}

TEST(NeedsALook, HoldsAHalfBruteForceWhereAlgorithmsAreAskedFor) {
  Report report = report_scoring(100);
  report.strategies[0].algorithm = {.name = "kmp", .also = {"brute-force"}};
  const std::string one = "program: {strategies: [1]}\n";
  EXPECT_THAT(listed_for(report, one), ElementsAre());
  EXPECT_THAT(listed_for(report, one + "code: {algorithms: distinct}"),
              ElementsAre("mixed_algorithms"));
  EXPECT_THAT(listed_for(report, "program: {strategies: [1, 2]}"), ElementsAre("mixed_algorithms"));
  EXPECT_THAT(row_of("a", report, Feedback::score).algorithms, ElementsAre("kmp+brute-force"));
}

TEST(NeedsALook, ForgetsAReportOnceTheInstructorHasSetItsScore) {
  EXPECT_THAT(listed_for(report_scoring(0)), ElementsAre("zero"));
  EXPECT_THAT(listed_for(report_scoring(0), "", true), ElementsAre());
}

TEST(NeedsALook, HasTheWorstKindAndTheLowestScoreFirstAndEachStudentOnce) {
  const Text why = verbatim("why");
  const ClassReport report{
      .rows = {{.id = "a", .score = 90, .concerns = {{Concern::deviation, why}}},
               {.id = "b",
                .score = 40,
                .concerns = {{Concern::deviation, why},
                             {Concern::deviation, why},
                             {Concern::several_programs, why}}},
               {.id = "c", .concerns = {{Concern::judge_error, why}}}}};
  std::vector<std::string> lines;
  for (const auto& [concern, students] : concerns_in(report)) {
    for (const auto& [row, message] : students)
      lines.push_back(std::string(name_of(concern)) + " " + row->id);
  }
  EXPECT_THAT(lines,
              ElementsAre("judge_error c", "several_programs b", "deviation b", "deviation a"));
}

}  // namespace
}  // namespace pedra::judge
