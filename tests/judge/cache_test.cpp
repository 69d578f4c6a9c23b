#include "judge/grading/pipeline/cache.h"

#include <gtest/gtest.h>

#include <utility>

#include "fake_sandbox.h"
#include "judge/output/json.h"
#include "temporary_folder.h"

namespace pedra::judge {
namespace {

class Remembering : public ::testing::Test {
 protected:
  void SetUp() override { cache.store(fake_submission(), exam, report); }

  static Exam exam_with(const std::string& yaml) {
    return small_exam((yaml.starts_with("matching") ? "" : "matching: {max_text: 30}\n") + yaml);
  }

  const FakeProgram program = knowing([](const Case& item, Match match) {
    return item.pattern.size() <= item.text.size() && match.direction == Direction::forward;
  });
  const testing::TemporaryFolder folder;
  const Exam exam = exam_with("");
  const Report report = grade_fake(program, exam);
  const Cache cache{folder.path(), {}, {}};
};

TEST_F(Remembering, GivesBackTheWholeReportInBothLanguagesUnderANewName) {
  ASSERT_FALSE(report.strategies[0].counterexamples.empty());
  Submission renamed = fake_submission();
  renamed.name = "another";
  Report found = cache.find(renamed, exam).value();
  EXPECT_EQ(std::exchange(found.submission, report.submission), "another");
  for (const Language language : {Language::english, Language::portuguese}) {
    EXPECT_EQ(json_of(found, language), json_of(report, language));
  }
}

TEST_F(Remembering, GivesWhatAFreshRunWouldWhenOnlyWeightsOrPenaltiesChange) {
  const auto passed =
      std::ranges::find(report.strategies[0].groups, Verdict::accepted, &GroupReport::verdict);
  ASSERT_NE(passed, report.strategies[0].groups.end());
  for (const std::string& yaml :
       std::vector<std::string>{"groups: {plain: 70}", "groups: {" + passed->name + ": 0}",
                                "program: {strategies: [1], deviations: reject}"}) {
    const Exam changed = exam_with(yaml);
    EXPECT_EQ(json_of(cache.find(fake_submission(), changed).value(), Language::english),
              json_of(grade_fake(program, changed), Language::english))
        << yaml;
  }
}

TEST_F(Remembering, ShowsNoCounterexampleFromAGroupThatWasDropped) {
  const Exam without_laps = exam_with("groups: {laps: 0, sample: 0, combined: 0}");
  const auto diagnoses = [](const Report& any) {
    std::set<std::string> kinds;
    for (const Counterexample& shown : any.strategies.at(0).counterexamples)
      kinds.insert(shown.diagnosis);
    return kinds;
  };
  ASSERT_TRUE(diagnoses(report).contains("laps"));
  ASSERT_EQ(diagnoses(grade_fake(program, without_laps)), std::set<std::string>{"backward"});
  EXPECT_FALSE(cache.find(fake_submission(), without_laps));
}

TEST_F(Remembering, DropsAFailedGroupWithoutNewRunsWhenThereAreNoCounterexamples) {
  const GradingOptions options{.counterexamples = false};
  const Cache of_scores(folder.path(), {}, options);
  const Exam fewer = exam_with("groups: {combined: 0}");
  FakeSandbox sandbox(program);
  of_scores.store(fake_submission(), exam, grade(fake_submission(), exam, sandbox, options));
  EXPECT_EQ(json_of(of_scores.find(fake_submission(), fewer).value(), Language::english),
            json_of(grade(fake_submission(), fewer, sandbox, options), Language::english));
}

TEST_F(Remembering, ForgetsWhenAnythingThatRunsChanges) {
  for (const char* yaml :
       {"seed: 2", "groups: {laps: 0}", "limits: {time: 1s}", "limits: {build_memory: 2GiB}",
        "memcheck: 5%", "matching: {max_text: 30, ties: first}", "program: {strategies: [2]}",
        "program: {strategies: [1], output: stdout}"}) {
    EXPECT_FALSE(cache.find(fake_submission(), exam_with(yaml))) << yaml;
  }
  Submission edited = fake_submission();
  edited.files["tp3"].content += "\n";
  EXPECT_FALSE(cache.find(edited, exam));
  EXPECT_FALSE(Cache(folder.path(), {sandbox::Tier::none}, {}).find(fake_submission(), exam));
  EXPECT_FALSE(Cache(folder.path(), {}, {.memcheck = true}).find(fake_submission(), exam));
}

TEST_F(Remembering, ForgetsWhenACompilerChanges) {
  const testing::TemporaryFolder tools;
  const auto with_compiler = [&](const std::string& content) {
    std::filesystem::permissions(tools.write("bin/gcc", content), std::filesystem::perms::all);
    return Cache(folder.path(), {.tools = {tools.path()}}, {});
  };
  with_compiler("12").store(fake_submission(), exam, report);
  EXPECT_TRUE(Cache(folder.path(), {.tools = {tools.path()}}, {}).find(fake_submission(), exam));
  EXPECT_FALSE(with_compiler("13.1").find(fake_submission(), exam));
}

TEST_F(Remembering, IgnoresADamagedEntryAndKeepsNoJudgeError) {
  const auto entry = std::filesystem::directory_iterator(folder.path())->path();
  std::filesystem::resize_file(entry, std::filesystem::file_size(entry) - 1);
  EXPECT_FALSE(cache.find(fake_submission(), exam));
  std::filesystem::remove(entry);
  cache.store(fake_submission(), exam, judge_error("example", exam, {}));
  EXPECT_TRUE(folder.empty());
}

}  // namespace
}  // namespace pedra::judge
