#include "judge/task/assignment/list.h"

#include <gmock/gmock.h>

#include <numeric>
#include <random>

#include "judge/grading/list_report.h"
#include "judge/program/choose/matchmaking.h"
#include "judge/task/assignment/own_files.h"
#include "temporary_folder.h"

namespace pedra::judge {
namespace {

using ::testing::Contains;
using ::testing::HasSubstr;

class ListFiles : public ::testing::Test {
 protected:
  AssignmentList load(const std::string& yaml) { return load_list(folder.write("a.yaml", yaml)); }

  std::string refusal(const std::string& yaml) {
    try {
      load(yaml);
    } catch (const BadInput& error) {
      return replaced(error.message.english, folder / "", "");
    }
    return "";
  }

  testing::TemporaryFolder folder;
};

TEST_F(ListFiles, AFileExtendsAnotherKeyByKeyWithPathsFromEachOnesFolder) {
  folder.write("course/given.c", "int given;");
  folder.write("course/base.yaml",
               "extends: count\nlimits: {time: 5s, memory: 64MiB}\nstarter: given.c\n"
               "promises: {pattern_fits: true}");
  const AssignmentList loaded = load("extends: course/base.yaml\nlimits: {time: 1s}");
  EXPECT_EQ(loaded.run_limits.cpu, std::chrono::seconds(1));
  EXPECT_EQ(loaded.run_limits.memory, sandbox::mebibytes(64));
  EXPECT_EQ(loaded.task->settings.matching->rules.answer, AnswerKind::count);
  EXPECT_TRUE(loaded.task->has_promises());
  EXPECT_THAT(all_files_of(loaded), Contains(folder / "course/base.yaml"));
  EXPECT_THAT(all_files_of(loaded), Contains(folder / "course/given.c"));
}

TEST_F(ListFiles, WhatCannotWorkIsRefusedWithItsFileLineAndCause) {
  folder.write("back.yaml", "name: b\nextends: ./a.yaml");
  folder.write("dated.yaml", "name: b\ndeadline: 2030-01-01 UTC");
  folder.write("wrong.yaml", "\nlimits: {time: soon}");
  for (const auto& [yaml, message] : std::vector<std::pair<std::string, std::string>>{
           {"extends: back.yaml", "back.yaml:2: extends: these files extend each other: a.yaml ->"},
           {"extends: gone.yaml", "a.yaml:1: extends: gone.yaml is not a file"},
           {"extends: wrong.yaml", "wrong.yaml:2: time:"},
           {"exercises:", "a.yaml:1: exercises: a list has from 1 to 32"},
           {"exercises:\n  e: {weight: 2}", "a.yaml:2: e: an exercise needs"},
           {"exercises:\n  e: fnd", "a.yaml:2: e: \"fnd\" is not one of"},
           {"exercises:\n  e: {assignment: find, wieght: 2}", "did you mean \"weight\""},
           {"exercises:\n  e: {assignment: find, weight: 0}", "every exercise has the weight 0"},
           {"exercises:\n  e: find\n  E: count", "a.yaml:3: E: this key appears twice"},
           {"exercises:\n  ../e: find", "a.yaml:2: ../e: an exercise's name"},
           {"exercises:\n  e: a.yaml", "a.yaml:1: exercises: this is a list"},
           {"exercises:\n  e: wrong.yaml", "wrong.yaml:2: time:"},
           {"exercises:\n  e: dated.yaml", "dated.yaml:2: deadline: this holds for a whole list"},
           {"exercises: {e: find}\nlimits: {time: 1s}", "a.yaml:2: limits: a list cannot"}})
    EXPECT_THAT(refusal(yaml), HasSubstr(message)) << yaml;
}

TEST_F(ListFiles, AnUploadedListReachesNoFileOutsideItsFolder) {
  folder.write("outside.yaml", "extends: find");
  folder.write("in/inner.yaml", "extends: ../outside.yaml");
  for (const char* yaml : {"exercises: {e: ../outside.yaml}", "exercises: {e: inner.yaml}"}) {
    EXPECT_EQ(parse_list(yaml, folder / "in/a.yaml").size(), 1U);
    EXPECT_THROW(parse_list(yaml, folder / "in/a.yaml", Reach::own_folder), BadInput) << yaml;
  }
}

// Each program has a digit for each exercise, which is its Showing there.
std::string matched(const std::vector<std::pair<std::string, std::string>>& programs) {
  std::vector<std::string> mains;
  std::ranges::transform(programs, std::back_inserter(mains), [](auto& one) { return one.first; });
  std::vector<Opening> exercises;
  for (std::size_t i = 1; i <= programs.front().second.size(); ++i)
    exercises.push_back({"ex" + std::to_string(i), i});
  std::set<std::pair<std::size_t, std::size_t>> asked;
  const ShowingOf showing = [&](std::size_t program, std::size_t exercise) {
    EXPECT_TRUE(asked.emplace(program, exercise).second);
    return static_cast<Showing>(programs[program].second[exercise] - '0');
  };
  std::vector<std::string> shares;
  for (const auto& share : match_programs(mains, exercises, showing))
    shares.push_back(joined(share, " "));
  return joined(shares, "|");
}

TEST(Matchmaking, SamplesDecideAndNamesOnlyBreakTiesOrPlaceTheRest) {
  EXPECT_EQ(matched({{"ex1.c", "02"}, {"ex2.c", "20"}}), "ex2.c|ex1.c");
  EXPECT_EQ(matched({{"lb4_2.cpp", "33"}, {"lb4_1.cpp", "33"}}), "lb4_1.cpp|lb4_2.cpp");
  EXPECT_EQ(matched({{"KMP.cpp", "33"}, {"ex1.c", "00"}}), "ex1.c|KMP.cpp");
  EXPECT_EQ(matched({{"Ex_02/main.py", "000"}, {"task3/a.c", "000"}}), "|Ex_02/main.py|task3/a.c");
  EXPECT_EQ(matched({{"a.c", "01"}, {"ex10.c", "00"}}), "|a.c");
}

TEST(Matchmaking, NoExerciseGetsAnotherOnesProgram) {
  EXPECT_EQ(matched({{"a.c", "33"}}), "a.c|");
  EXPECT_EQ(matched({{"ex1.c", "30"}, {"ex2.c", "30"}}), "ex1.c ex2.c|");
  EXPECT_EQ(matched({{"main_1.c", "30"}, {"main_2.c", "10"}}), "main_1.c|");
  EXPECT_EQ(matched({{"ex1.c", "33"}, {"ex1_old.c", "33"}}), "ex1.c ex1_old.c|");
  EXPECT_EQ(matched({{"a.c", "30"}, {"main.c", "20"}}), "a.c|");
}

TEST(Matchmaking, AnOldCopyOrABruteForceDoesNotHideTheStudentsProgram) {
  EXPECT_EQ(matched({{"ex1.c", "00"}, {"ex1_old.c", "30"}}), "ex1.c ex1_old.c|");
  EXPECT_EQ(matched({{"a.c", "20"}, {"brute.c", "30"}}), "a.c brute.c|");
}

TEST(Matchmaking, RightProgramsAllFindAnExerciseThatTheySolveUnderAnyNames) {
  std::mt19937 random(1);
  for (int round = 0; round < 100; ++round) {
    const std::size_t count = 1 + random() % 6;
    std::vector<std::size_t> own(count);
    std::iota(own.begin(), own.end(), 0);
    std::ranges::shuffle(own, random);
    std::map<std::string, std::string> programs;
    for (std::size_t i = 0; i < count; ++i) {
      std::string& row = programs["ex" + std::to_string(i + 1) + ".c"];
      while (row.size() < count) row += static_cast<char>('0' + random() % 4);
      row[own[i]] = '3';
    }
    const std::string shares = matched({programs.begin(), programs.end()});
    const auto mains = split(shares, "|");
    ASSERT_EQ(mains.size(), count) << shares;
    for (std::size_t i = 0; i < count; ++i) EXPECT_EQ(programs.at(std::string(mains[i]))[i], '3');
  }
}

TEST(SummingUp, GivesTheWeightedMeanAndNeverAZeroForAJudgeError) {
  ReportList report;
  report.exercises = {{"a", 1, {.verdict = Verdict::missing_exercise, .score = 0}},
                      {"b", 2, {.verdict = Verdict::wrong_answer, .score = 50}},
                      {"c", 1, {.score = 100}},
                      {"d", 0, {.verdict = Verdict::judge_error, .problem = verbatim("no javac")}}};
  sum_up(report);
  EXPECT_EQ(report.score, 50);
  EXPECT_EQ(report.verdict, Verdict::wrong_answer);
  report.exercises[3].weight = 1;
  sum_up(report);
  EXPECT_EQ(report.score, std::nullopt);
  EXPECT_EQ(report.verdict, Verdict::judge_error);
  EXPECT_EQ(report.problem.english, "exercise d: no javac");
  report.exercises = {{"a", 1e6, {.score = 100}}, {"b", 1, {.score = 99}}};
  sum_up(report);
  EXPECT_EQ(report.score, 99.99);
}

}  // namespace
}  // namespace pedra::judge
