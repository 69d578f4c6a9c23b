#include "judge/study/profile/writers.h"

#include <gmock/gmock.h>

#include "judge/basics/text/ascii.h"
#include "judge/basics/text/printable.h"
#include "judge/study/profile/measure.h"
#include "judge/study/profile/plot.h"
#include "run_pedra.h"

namespace pedra::judge {
namespace {

using ::testing::ContainsRegex;
using ::testing::HasSubstr;
using ::testing::Not;
using ::testing::StartsWith;

// Brute force on plain texts, as if it were a submission's only strategy.
Profile one_strategy(const std::string& name) {
  Profile profile = profile_reference(load_assignment("find"));
  profile.submission = name;
  profile.sandbox = "landlock";
  profile.strategies.resize(1);
  profile.strategies.front().strategy = name;
  return profile;
}

std::string on_screen(const Profile& profile, Language language = Language::english) {
  Screen screen(language, false);
  show(profile, screen);
  return screen.text();
}

TEST(Csv, HasARowForEachMeasurementAndNoCostForAFailure) {
  Profile profile = one_strategy("1");
  profile.strategies.front().measurements.front().verdict = Verdict::wrong_answer;
  const std::string csv = csv_of(profile);
  EXPECT_THAT(csv,
              StartsWith("strategy,family,pattern_length,text_length,verdict,cost,unit,sandbox\r\n"
                         "1,random,32,2500,wrong_answer,,comparisons,landlock\r\n"));
  // 9,993 windows of 8 comparisons.
  EXPECT_THAT(csv, HasSubstr("\n1,odd-last,8,10000,accepted,79944,comparisons,landlock\r\n"));
  EXPECT_EQ(split(csv, "\n").size(), 1U + 7 * 5);
}

TEST(Csv, LetsNoNameBecomeAFormulaOrAnotherCell) {
  for (const std::string name : {"=1+1", "+1", "-k", "@a"}) {
    EXPECT_THAT(csv_of(one_strategy(name)), HasSubstr("\n'" + name + ",random"));
  }
  EXPECT_THAT(csv_of(one_strategy(" =1")), HasSubstr("\n '=1,random"));
  EXPECT_THAT(csv_of(one_strategy("a\",\n=1")), HasSubstr("\n\"a\"\",\\x0a=1\",random"));
}

TEST(Page, KeepsNamesAndMessagesAsText) {
  Profile profile = one_strategy("<script>");
  Measurement& first = profile.strategies.front().measurements.front();
  first.verdict = Verdict::wrong_answer;
  first.message = verbatim("<img src=x>");
  const std::string html = html_of(profile, Language::english);
  EXPECT_THAT(html, HasSubstr("strategy &lt;script&gt;"));
  EXPECT_THAT(html, HasSubstr("&lt;img src=x&gt;"));
  EXPECT_THAT(html, Not(ContainsRegex("<(script|img|link)")));
}

TEST(Page, PlotsTheWorstCaseAndEachFamilyAgainstBothLengths) {
  const std::string html = html_of(one_strategy("1"), Language::english);
  for (const char* title :
       {"worst case, n = 10000", "worst case, m = 32", "random, n = 10000", "short-runs, m = 32"}) {
    EXPECT_THAT(html, HasSubstr(std::string("<title>") + title + "</title>"));
  }
  EXPECT_THAT(html, HasSubstr("sandbox landlock"));
  EXPECT_THAT(html, HasSubstr("break-inside"));
}

TEST(Plot, DrawsProportionAsAStraightLineAndAFailureAsAGap) {
  const Plot plot = lay_out({1, 2, 4}, {{1000, 2000, 4000}, {0, std::nullopt, 0}});
  EXPECT_EQ(plot.curves[0].path, "M64 224L230 167L396 110");
  EXPECT_EQ(plot.curves[1].path, "M64 224M396 224");
  EXPECT_EQ(plot.y_ticks.back().label.english, "10 k");
}

TEST(Terminal, FitsItsColumnsWhateverTheNamesAndFailures) {
  Profile profile = one_strategy("\x1b[2J" + std::string(200, 'n'));
  for (Measurement& measurement : profile.strategies.front().measurements) {
    measurement.verdict = Verdict::runtime_error;
  }
  for (const Language language : {Language::english, Language::portuguese}) {
    const std::string text = on_screen(profile, language);
    EXPECT_THAT(text, Not(HasSubstr("\x1b")));
    for (const std::string_view line : split(text, "\n")) {
      EXPECT_LE(width(line), Screen::columns) << line;
    }
  }
}

TEST(Writers, LabelCpuTimeAsNoisy) {
  Profile profile = one_strategy("1");
  profile.unit = Unit::cpu_nanoseconds;
  EXPECT_THAT(on_screen(profile), HasSubstr("CPU time, which is noisy"));
  EXPECT_THAT(html_of(profile, Language::english), HasSubstr("(noisy)</text>"));
  EXPECT_THAT(json_of(profile, Language::english), HasSubstr("\"noisy\": true"));
}

TEST(Command, ProfilesTheReferenceAlgorithmsIntoEveryFormat) {
  const testing::TemporaryFolder folder;
  const auto outcome = testing::run_pedra(
      {"profile", "--json", "p.json", "--csv", "p.csv", "--html", "p.html"}, folder.path());
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_THAT(outcome.out, ContainsRegex("\nboyer-moore-combined\n +family +m=8 +m=32 +m=64"));
  EXPECT_THAT(folder.read("p.json"), StartsWith("{\n  \"format\": 1,"));
  EXPECT_THAT(folder.read("p.csv"), HasSubstr("shift-and,short-runs,64,10000,accepted,"));
  EXPECT_THAT(folder.read("p.html"), HasSubstr(">horspool</text>"));
}

TEST(Command, GivesStandardOutputToOneFormatAlone) {
  EXPECT_EQ(testing::run_pedra({"profile", "--csv", "-"}).out,
            csv_of(profile_reference(load_assignment("stones"))));
  EXPECT_EQ(testing::run_pedra({"profile", "--csv", "-", "--json", "-"}).status, 2);
}

TEST(Command, RefusesBadPathsBeforeWritingAnything) {
  const testing::TemporaryFolder folder;
  EXPECT_EQ(testing::run_pedra({"profile", "absent", "--csv", "p.csv"}, folder.path()).status, 2);
  EXPECT_EQ(
      testing::run_pedra({"profile", "--csv", "p.csv", "--html", "absent/p.html"}, folder.path())
          .status,
      2);
  EXPECT_TRUE(folder.empty());
}

TEST(Command, ShowsTheCompilersComplaintWhenNothingBuilds) {
  const testing::TemporaryFolder folder;
  const auto outcome =
      testing::run_pedra({"profile", folder.write("tp3.c", "int main(void) { return oops; }\n")});
  EXPECT_EQ(outcome.status, 1) << outcome.err;
  EXPECT_THAT(outcome.out, ContainsRegex("Nothing was measured: the build failed.*oops"));
}

}  // namespace
}  // namespace pedra::judge
