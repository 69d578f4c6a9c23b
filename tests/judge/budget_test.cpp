// The limits on all the tests of an assignment together.
#include "judge/task/own/budget.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "judge/basics/text/errors.h"

namespace pedra::judge {
namespace {

std::string refusal_of_spending(std::size_t made, std::size_t count, int checker_seconds) {
  own::Budget budget;
  const own::Times times{{{"gen.py", std::chrono::milliseconds(50)},
                          {"check.py", std::chrono::seconds(checker_seconds)}}};
  try {
    for (std::size_t i = 0; i < made; ++i) budget.spend(times, "large", count);
  } catch (const BadInput& error) {
    return error.message.english;
  }
  return "";
}

TEST(MakingBudget, ASlowProgramIsNamedAsSoonAsItsPaceIsKnown) {
  EXPECT_THAT(refusal_of_spending(1, 40, 8), ::testing::StartsWith("check.py is too slow"));
  EXPECT_THAT(refusal_of_spending(5, 1000, 1), ::testing::StartsWith("check.py is too slow"));
}

TEST(MakingBudget, AFewSlowTestsOrASlowStartAreAllowed) {
  EXPECT_EQ(refusal_of_spending(30, 30, 8), "");
  EXPECT_EQ(refusal_of_spending(1, 1000, 1), "");
}

}  // namespace
}  // namespace pedra::judge
