#include "judge/pipeline/cache.h"

#include <gtest/gtest.h>

#include <utility>

#include "fake_sandbox.h"
#include "judge/report/json.h"
#include "temporary_folder.h"

namespace pedra::judge {
namespace {

class Remembering : public ::testing::Test {
 protected:
  void SetUp() override { cache.store(fake_submission(), exam, report); }

  static Exam exam_with(const std::string& yaml) {
    return small_exam((yaml.starts_with("matching") ? "" : "matching: {max_text: 30}\n") + yaml);
  }

  const FakeProgram program = knowing([](const Case&, Match match) { return match.position != 3; });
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

TEST_F(Remembering, ScoresAfreshWhenOnlyWeightsOrPricesChange) {
  for (const char* yaml : {"groups: {plain: 70}", "groups: {plain: 0, laps: 0}",
                           "program: {strategies: [1], deviations: reject}"}) {
    const Exam changed = exam_with(yaml);
    EXPECT_EQ(cache.find(fake_submission(), changed).value().score,
              grade_fake(program, changed).score)
        << yaml;
  }
}

TEST_F(Remembering, ForgetsWhenAnythingThatRunsChanges) {
  for (const char* yaml :
       {"seed: 2", "limits: {time: 1s}", "limits: {build_memory: 2GiB}", "memcheck: 5%",
        "matching: {max_text: 30, ties: first}", "program: {strategies: [2]}",
        "program: {strategies: [1], output: stdout}"}) {
    EXPECT_FALSE(cache.find(fake_submission(), exam_with(yaml))) << yaml;
  }
  Submission edited = fake_submission();
  edited.files["tp3"].content += "\n";
  EXPECT_FALSE(cache.find(edited, exam));
  EXPECT_FALSE(Cache(folder.path(), {sandbox::Tier::none}, {}).find(fake_submission(), exam));
  EXPECT_FALSE(Cache(folder.path(), {}, {.counterexamples = false}).find(fake_submission(), exam));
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
