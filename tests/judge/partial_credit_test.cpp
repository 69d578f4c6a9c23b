#include <gmock/gmock.h>

#include <random>

#include "fake_sandbox.h"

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
  Report scored(const FakeProgram& program) {
    FakeSandbox sandbox(program);
    Report report = grade(fake_submission(), exam, sandbox, {.counterexamples = false});
    runs = sandbox.runs;
    return report;
  }

  double true_score(std::size_t many) const {
    double score = 0;
    for (const Group& group : exam.groups) {
      double all = 0;
      double right = 0;
      for (const Test& test : group.tests) {
        for (const TestCase& item : test.cases) {
          ++all;
          right += is_one_in(many, {item[0], item[1]}) ? 0 : 1;
        }
      }
      score += group.weight * right / all;
    }
    return score;
  }

  using Test = judge::Test;
  Exam exam = small_exam("scoring: cases\n");
  int runs = 0;
};

TEST_F(PartialCredit, IsTheShareOfRightCases) {
  for (const std::size_t many : {3U, 10U, 200U})
    EXPECT_NEAR(*scored(failing_one_in(many)).score, true_score(many), 0.011) << many;
  EXPECT_EQ(scored(right_program()).score, 100);
  EXPECT_LT(grade_fake(failing_one_in(10), small_exam()).score, 10);
}

TEST_F(PartialCredit, LosesToACrashOrAHangOnlyTheCasesThatItSpoils) {
  scored(right_program());
  const int usual = runs;
  for (const Ending ending : {Ending::signalled, Ending::cpu_limit}) {
    for (const auto& [many, error] : {std::pair(3U, 5.0), {20U, 2.5}, {500U, 0.2}}) {
      EXPECT_NEAR(*scored(failing_one_in(many, ending)).score, true_score(many), error) << many;
      EXPECT_LT(runs, 3L * usual + 100 * std::ssize(exam.groups));
    }
  }
}

TEST_F(PartialCredit, GivesAboutHalfToAProgramThatDiesAtEverySecondLine) {
  const Report report = scored([](const std::vector<Case>& cases, std::size_t i) {
    return i == 1 ? throw Ends{Ending::signalled, 11} : right_program()(cases, i);
  });
  EXPECT_THAT(*report.score, ::testing::AllOf(::testing::Gt(45), ::testing::Lt(75)));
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

TEST_F(PartialCredit, IsNotForGuesses) {
  for (const std::string answer : {"position", "presence", "count"}) {
    exam = small_exam("scoring: cases\nmatching: {max_text: 300, answer: " + answer + "}\n");
    const std::string no = answer == "count" ? "0" : "N";
    const auto yes = [&](unsigned number) {
      return answer == "presence" ? "S" : (answer == "count" ? "" : "S ") + std::to_string(number);
    };
    std::mt19937 random(1);
    for (const auto& guess : std::vector<std::function<std::string()>>{
             [&] { return std::string(no); }, [&] { return yes(1); }, [&] { return yes(2); },
             [&] { return random() % 2 == 0 ? no : yes(1); },
             [&] { return random() % 2 == 0 ? no : yes(1 + random() % 5); }}) {
      const Report report = scored([&](const auto&, auto) { return guess(); });
      EXPECT_LE(report.score.value(), 10) << answer << " " << guess();
    }
  }
}

}  // namespace
}  // namespace pedra::judge
