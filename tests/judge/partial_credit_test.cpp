#include <gmock/gmock.h>

#include <random>

#include "fake_sandbox.h"
#include "judge/basics/text/ascii.h"

namespace pedra::judge {
namespace {

using sandbox::Ending;

// One case in so many, whatever file it is in.
bool is_one_in(std::size_t many, const Case& item) {
  return std::hash<std::string>()(item.pattern + " " + item.text) % many == 0;
}

FakeProgram failing_one_in(std::size_t many, std::optional<Ending> ending = {}) {
  return [=](const std::vector<Case>& cases, std::size_t i) -> std::string {
    if (!is_one_in(many, cases[i])) return right_program()(cases, i);
    if (ending) throw Ends{*ending, 11};
    return "S 99999";
  };
}

class PartialCredit : public ::testing::Test {
 protected:
  Report scored(const FakeProgram& program, unsigned jobs = 1) {
    FakeSandbox sandbox(program);
    Report report =
        grade(fake_submission(), exam, sandbox, {.jobs = jobs, .counterexamples = false});
    runs = sandbox.runs;
    return report;
  }

  void ask_for(const std::string& answer, const std::string& more = "") {
    exam = small_exam("scoring: cases\nmatching: {max_text: 300, answer: " + answer + "}\n" + more);
  }

  // The exam becomes one test, in which the text "abcd" has each of these patterns in turn.
  void set_patterns(std::string_view letters) {
    Cases cases;
    for (const char letter : letters) cases.push_back({{letter}, "abcd"});
    exam.groups = {{.name = "plain", .weight = 100, .tests = {exam.task().with_answers(cases)}}};
  }

  double score_when_wrong_on(std::string_view letters) {
    return *scored([&](const std::vector<Case>& cases, std::size_t i) {
              const bool is_wrong = cases[i].text == "abcd" && contains(letters, cases[i].pattern);
              return is_wrong ? "S 9" : right_program()(cases, i);
            }).score;
  }

  Exam exam = small_exam("scoring: cases\n");
  int runs = 0;
};

const GroupReport& group_named(const Report& report, const std::string& name) {
  return *std::ranges::find(report.strategies.at(0).groups, name, &GroupReport::name);
}

TEST_F(PartialCredit, IsTheShareOfRightCasesAboveTheCommonestAnswer) {
  set_patterns("xyzabcd");
  EXPECT_EQ(score_when_wrong_on(""), 100);
  EXPECT_EQ(score_when_wrong_on("a"), 75);
  EXPECT_EQ(score_when_wrong_on("x"), 75);
  EXPECT_EQ(score_when_wrong_on("abx"), 25);
  EXPECT_EQ(score_when_wrong_on("abcd"), 0);
  EXPECT_EQ(score_when_wrong_on("abcxyz"), 0);
}

TEST_F(PartialCredit, CountsAnAnswerThatMostCasesHaveAsHalfOfThem) {
  set_patterns("stuvwxyzab");
  EXPECT_EQ(score_when_wrong_on("a"), 50);
  EXPECT_EQ(score_when_wrong_on("xy"), 75);
}

TEST_F(PartialCredit, IsOnlyGivenIfTheAssignmentAsks) {
  EXPECT_NEAR(*scored(failing_one_in(10)).score, 84, 5);
  EXPECT_LT(grade_fake(failing_one_in(10), small_exam()).score, 10);
}

TEST_F(PartialCredit, IsNothingForAConstantAnswer) {
  for (const auto& [answer, constants] :
       std::map<std::string, std::vector<std::string>>{{"position", {"N", "S 1", "S 2", "S 3"}},
                                                       {"presence", {"N", "S"}},
                                                       {"count", {"0", "1"}}}) {
    ask_for(answer);
    for (const std::string& constant : constants)
      EXPECT_EQ(scored([&](const auto&, auto) { return constant; }).score, 0) << constant;
  }
}

TEST_F(PartialCredit, IsNothingForAConstantThatIsRightWhereAnotherAnswerIsDue) {
  set_patterns("");
  exam.groups[0].tests[0] =
      exam.task().with_answers({{"a", "aba"}, {"a", "baa"}, {"a", "bba"}, {"a", "bbb"}});
  EXPECT_EQ(scored([](const auto&, auto) { return "S 3"; }).score, 0);
}

TEST_F(PartialCredit, IsLittleForGuessesAtRandom) {
  ask_for("presence");
  std::mt19937 random(1);
  EXPECT_LE(*scored([&](const auto&, auto) { return random() % 2 == 0 ? "N" : "S"; }).score, 10);
}

TEST_F(PartialCredit, IsNothingForAGroupWhoseMatchesAreNeverFound) {
  const Report report = scored(right_program({.cyclic = false, .reversible = false}));
  EXPECT_THAT(*report.score, ::testing::AllOf(::testing::Gt(42), ::testing::Le(55)));
  for (const char* name : {"seam", "backward", "backward-seam", "laps"})
    EXPECT_EQ(group_named(report, name).score, 0) << name;
}

TEST_F(PartialCredit, IsAboutHalfForThreeInFourOfYesOrNo) {
  const FakeProgram program = [](const std::vector<Case>& cases, std::size_t i) {
    return (right_program()(cases, i) == "N") == is_one_in(4, cases[i]) ? "S" : "N";
  };
  ask_for("presence");
  EXPECT_NEAR(*scored(program).score, 50, 5);
  // Here each wrong answer takes a run, and the two largest groups have too many.
  ask_for("presence", "layout: {compare: words}\ngroups: {combined: 0, many-cases: 0}");
  EXPECT_NEAR(*scored(program).score, 50, 8);
}

TEST_F(PartialCredit, KnowsAConstantThatNamesThePattern) {
  ask_for("presence", "layout: {found: '{pattern} yes', missing: '{pattern} no'}");
  const Report report = scored(
      [](const std::vector<Case>& cases, std::size_t i) { return cases[i].pattern + " yes"; });
  EXPECT_EQ(report.score, 0);
}

TEST_F(PartialCredit, LosesToACrashNoLessThanToAWrongAnswerAndInFewRuns) {
  scored(right_program());
  const int usual = runs;
  const Report wrong = scored(failing_one_in(100));
  const Report crashing = scored(failing_one_in(100, Ending::signalled));
  EXPECT_LT(runs, 3L * usual + 64 * std::ssize(exam.groups));
  EXPECT_LE(crashing.score, wrong.score);
  for (const char* name : {"plain", "seam", "backward", "laps"})
    EXPECT_EQ(group_named(crashing, name).score, group_named(wrong, name).score) << name;
  EXPECT_EQ(scored(failing_one_in(100, Ending::signalled), 4).score, crashing.score);
}

TEST_F(PartialCredit, DoesNotDependOnHowFarAProgramGetsWithinALimit) {
  set_patterns("xyzabcd");
  exam.groups[0].tests.push_back(exam.task().with_answers({{"a", "abcde"}, {"b", "abcde"}}));
  for (const Ending ending : {Ending::cpu_limit, Ending::memory_limit}) {
    for (const std::string first_too_large : {"abcd", "abcde"}) {
      const Report report = scored([&](const std::vector<Case>& cases, std::size_t i) {
        if (cases[i].text == first_too_large && cases[i].pattern == "b") throw Ends{ending};
        return right_program()(cases, i);
      });
      EXPECT_EQ(report.score, 0);
    }
  }
}

TEST_F(PartialCredit, NeverGivesAFailedGroupAllOfItsPoints) {
  const Report report = scored([](const std::vector<Case>& cases, std::size_t i) {
    return right_program()(cases, i) + (i + 1 == cases.size() ? "\nN" : "");
  });
  EXPECT_THAT(*report.score, ::testing::AllOf(::testing::Gt(90), ::testing::Lt(100)));
  for (const GroupReport& group : report.strategies[0].groups) {
    EXPECT_LT(group.score, group.max_score);
    EXPECT_EQ(group.cases->right + 1, group.cases->all);
  }
}

}  // namespace
}  // namespace pedra::judge
