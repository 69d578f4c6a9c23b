#include <gmock/gmock.h>

#include "fake_sandbox.h"
#include "judge/grading/secrecy.h"
#include "judge/output/pages/student_page.h"

namespace pedra::judge {
namespace {

Assignment with_complexity(const std::string& yaml, const std::string& value = "linear") {
  return parse_assignment(yaml + "\ncode: {complexity: " + value + "}", "a.yaml");
}

void expect_to_grow(const GrowingCases& cases, const matching::Matching& task) {
  const bool is_meant_to_match = cases.shape.english.starts_with("a match");
  std::size_t before = 0;
  for (const GrowingCase& size : cases.sizes) {
    const Case item = task.case_in(size.item);
    EXPECT_TRUE(is_legal(task.setup, item));
    EXPECT_GE(10 * item.text.size(), 19 * before);
    before = item.text.size();
    // A match would end the search, or break a promise of few matches.
    EXPECT_EQ(
        task.answer_to(item) != task.form.answer(item, std::vector<Found>(item.pattern_count())),
        is_meant_to_match);
  }
}

TEST(GrowingCases, AreLegalDoubleInSizeAndMatchOnlyWhereTheyShould) {
  for (const std::string& name : builtin_assignments()) {
    const Assignment assignment = load_assignment(name);
    for (const unsigned power : {1U, 2U}) {
      for (const GrowingCases& cases : assignment.task->growing_cases(power)) {
        SCOPED_TRACE(name + ": " + cases.shape.english);
        EXPECT_EQ(cases.sizes.size(), sizes_to_tell(power));
        expect_to_grow(cases, matching_in(assignment));
      }
    }
  }
}

TEST(GrowingCases, HaveEveryMatchAndManyPatternsOnlyWhereTheTaskDoes) {
  const auto shapes_of = [](const std::string& yaml) {
    return with_complexity(yaml).task->growing_cases(1).size();
  };
  EXPECT_EQ(shapes_of("extends: find"), 2U);
  EXPECT_EQ(shapes_of("extends: count"), 3U);
  EXPECT_EQ(shapes_of("extends: many-patterns"), 4U);
  EXPECT_EQ(shapes_of("extends: many-patterns\nmatching: {max_pattern: 10}"), 1U);
}

TEST(GrowingCases, SizesTooSmallToTellRefuseTheRule) {
  for (const char* limits : {"max_pattern: 33", "max_pattern: 1", "max_text: 999", "alphabet: a"}) {
    EXPECT_THAT([&] { with_complexity("matching: {" + std::string(limits) + "}"); },
                ::testing::ThrowsMessage<BadInput>(::testing::HasSubstr("too small to tell")))
        << limits;
  }
  EXPECT_EQ(with_complexity("matching: {max_pattern: 34, max_text: 1000}").code.power_for("2"), 1U);
}

TEST(GrowingCases, TheRuleMayNameStrategiesAndIsStated) {
  const CodeRules rules = with_complexity("extends: find", "{1: quadratic, 2: linear}").code;
  EXPECT_EQ(std::tuple(rules.power_for("1"), rules.power_for("2"), rules.power_for("3")),
            std::tuple(2U, 1U, 0U));
  EXPECT_THAT(in_words(rules).at(0).english, ::testing::HasSubstr("1 must be at most quadratic"));
  EXPECT_THROW(with_complexity("extends: find", "{4: linear}"), BadInput);
  EXPECT_THROW(with_complexity("extends: find", "cubic"), BadInput);
}

TEST(GrowingCases, TheStudentsPageHasTheCountsAtAnyLevelOfFeedback) {
  const Exam exam = small_exam();
  Report report = grade_fake(right_program(), exam);
  report.strategies.at(0).growth = {verbatim("a shape"), {{14, 1224, 987654}}};
  EXPECT_THAT(student_page(for_students(report, Feedback::score), exam, Language::english),
              ::testing::HasSubstr("14 and 1224 letters take 987654 steps"));
}

}  // namespace
}  // namespace pedra::judge
