#include <gtest/gtest.h>

#include "../support/tasks.h"

namespace pedra::judge {
namespace {

Shape shape_of(AnswerKind kind, std::string_view output, std::size_t cases) {
  const SharedTask task = task_of({.answer = kind});
  return task->shape_of(task->with_answers(Cases(cases, {"a", "a"})), output);
}

// `ab` is in `aab` at 1, backwards, and at 2, forwards.
bool passes(std::string_view output, Rules rules = {}) {
  const SharedTask task = task_of(rules);
  return task->check(task->with_answers({TestCase{"ab", "aab"}, TestCase{"c", "ab"}}), output)
      .mismatches.empty();
}

TEST(Comparison, ForgivesOnlyWhatItPromises) {
  for (const char* output : {"S 1\nN\n", "S1\nN\n", "S 1 \t\nN \n", "S 1\r\nN\r\n", "S 1\nN",
                             "\xef\xbb\xbfS 1\nN\n", "S 1\nN\n\n"}) {
    EXPECT_TRUE(passes(output)) << output;
  }
  for (const char* output :
       {"", "S 1\n", "S 1\nN\nN\n", "S 1\n\nN\n", "\nS 1\nN\n", " S 1\nN\n", "s 1\nn\n",
        "S  1\nN\n", "S 01\nN\n", "S +1\nN\n", "S 1 N\n", "S 1\nS 0\n", "S\nN\n", "S 1x\nN\n",
        "S 1\nN\naccepted\n", "S 18446744073709551617\nN\n"}) {
    EXPECT_FALSE(passes(output)) << output;
  }
  EXPECT_FALSE(passes({"S 1\nN\n\0", 7}));
}

TEST(Comparison, ChecksAnotherPositionAgainstTheTextOnlyUnderAnyTie) {
  EXPECT_TRUE(passes("S 2\nN\n"));
  EXPECT_FALSE(passes("S 3\nN\n"));
  EXPECT_FALSE(passes("S 4\nN\n"));  // 1 again, had it been brought back onto the stone
  EXPECT_FALSE(passes("S 1\nN\n", {.reversible = false}));
  EXPECT_FALSE(passes("S 2\nN\n", {.ties = Ties::first}));
  EXPECT_TRUE(passes("S 2\nN\n", {.ties = Ties::forward_first}));
  EXPECT_FALSE(passes("S 1\nN\n", {.ties = Ties::forward_first}));
}

TEST(Comparison, KnowsPresenceAndCounts) {
  EXPECT_TRUE(passes("S\nN\n", {.answer = AnswerKind::presence}));
  EXPECT_FALSE(passes("S 1\nN\n", {.answer = AnswerKind::presence}));
  EXPECT_TRUE(passes("2\n0\n", {.answer = AnswerKind::count}));
  EXPECT_FALSE(passes("1\n0\n", {.answer = AnswerKind::count}));
}

TEST(Comparison, FailsNobodyOnAnExpectedAnswerThatIsItselfWrong) {
  const judge::Test wrong{{TestCase{"c", "ab"}}, {"S 1"}};
  EXPECT_TRUE(task_of()->check(wrong, "N\n").mismatches.empty());
  EXPECT_THROW(task_of()->check(wrong, "S 2\n"), JudgeFault);
}

TEST(Shape, TellsAnswersFromTimingsWhetherOrNotTheyAreRight) {
  EXPECT_EQ(shape_of(AnswerKind::position, "S -29\nN \n", 2), Shape::all_answers);
  EXPECT_EQ(shape_of(AnswerKind::position, "Saída:\nS 3\nN\n", 2), Shape::some_answers);
  EXPECT_EQ(shape_of(AnswerKind::position, "Sistema: 0.01\n12\n", 2), Shape::other);
  EXPECT_EQ(shape_of(AnswerKind::count, "0.001\n0.002\n", 2), Shape::other);
}

}  // namespace
}  // namespace pedra::judge
