#include "reference/answers.h"

#include <gtest/gtest.h>

#include <limits>

namespace pedra {
namespace {

using enum AnswerKind;

TEST(Answers, AreWrittenAsTheAssignmentShows) {
  EXPECT_EQ(format_answer(position, 10), "S 10");
  EXPECT_EQ(format_answer(position, 0), "N");
  EXPECT_EQ(format_answer(presence, 1), "S");
  EXPECT_EQ(format_answer(presence, 0), "N");
  EXPECT_EQ(format_answer(count, 2), "2");
  EXPECT_EQ(format_answer(count, 0), "0");
}

TEST(Answers, ReadBackAsWritten) {
  for (const Answer answer : {Answer{0}, Answer{1}, std::numeric_limits<Answer>::max()}) {
    EXPECT_EQ(parse_answer(position, format_answer(position, answer)), answer);
    EXPECT_EQ(parse_answer(count, format_answer(count, answer)), answer);
  }
  EXPECT_EQ(parse_answer(presence, "S"), 1);
  EXPECT_EQ(parse_answer(presence, "N"), 0);
}

TEST(Answers, MayLackTheSpaceAndEndInBlanks) {
  EXPECT_EQ(parse_answer(position, "S1"), 1);
  EXPECT_EQ(parse_answer(position, "S 12 \t\r"), 12);
  EXPECT_EQ(parse_answer(position, "N\r"), 0);
  EXPECT_EQ(parse_answer(presence, "S "), 1);
  EXPECT_EQ(parse_answer(count, "3\r"), 3);
}

TEST(Answers, AreForgivenNothingElse) {
  for (const char* line : {"", " ", "S", "S 0", "S -3", "S +3", "S 01", "s 1", " N", "S  1", "S\t1",
                           "S 1 2", "N 0", "7", "S 1x", "S 18446744073709551616"}) {
    EXPECT_EQ(parse_answer(position, line), std::nullopt) << line;
  }
  for (const char* line : {"", "S 1", "1", "s"}) {
    EXPECT_EQ(parse_answer(presence, line), std::nullopt) << line;
  }
  for (const char* line : {"", "N", "S 1", "-1", "00", " 1", "1.0"}) {
    EXPECT_EQ(parse_answer(count, line), std::nullopt) << line;
  }
}

}  // namespace
}  // namespace pedra
