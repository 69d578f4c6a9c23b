#include <gtest/gtest.h>

#include <algorithm>

#include "reference/cases.h"
#include "sample_cases.h"
#include "saved_as.h"

namespace pedra {
namespace {

using namespace std::string_view_literals;
using enum InputError::Cause;

InputError refusal(const ByteSource& source) {
  try {
    read_cases(source, {}, [](std::string_view, std::string_view) {});
  } catch (const InputError& error) {
    return error;
  }
  throw std::logic_error("the input was accepted");
}

InputError refusal(std::string_view file, std::size_t piece = std::string_view::npos) {
  return refusal([&](std::span<char> buffer) {
    const std::size_t count = file.copy(buffer.data(), std::min(buffer.size(), piece));
    file.remove_prefix(count);
    return count;
  });
}

void expect_refusal(std::string_view file, const InputError& expected) {
  SCOPED_TRACE(testing::PrintToString(file.substr(0, 60)));
  for (const InputError& error : {refusal(file), refusal(file, 1)}) {
    EXPECT_EQ(error.cause, expected.cause);
    EXPECT_EQ(error.line, expected.line);
    EXPECT_EQ(error.found, expected.found);
    EXPECT_EQ(error.limit, expected.limit);
    EXPECT_EQ(error.actual, expected.actual);
  }
}

TEST(Refuses, AFileWithNothingInIt) {
  for (const char* file : {"", "\n \r\n", "\uFEFF", "\xFF\xFE", "\x1A"}) {
    expect_refusal(file, {empty, 1});
  }
}

TEST(Refuses, AFirstLineThatIsNoCount) {
  for (const std::string line : {"ava av", "-1", "+1", "1.0", "1 a b", "18446744073709551616"}) {
    expect_refusal("\n" + line + "\na b\n", {bad_count, 2, line});
  }
}

TEST(Refuses, FewerCasesThanAnnounced) {
  expect_refusal("\n3\na b\n\nc d\n", {too_few_cases, 2, "", 3, 2});
  expect_refusal("1", {too_few_cases, 1, "", 1, 0});
}

TEST(Refuses, AHugeCountWithoutMakingRoomForIt) {
  expect_refusal("18446744073709551615\na b\n", {too_few_cases, 1, "", SIZE_MAX, 1});
}

TEST(Refuses, MoreCasesThanAnnounced) {
  expect_refusal("1\na b\n\nc d\ne f\n", {too_many_cases, 4, "", 1});
  expect_refusal("0\n?\n", {too_many_cases, 2, "", 0});
}

TEST(Refuses, ALineOfOneWord) {
  for (const char* file : {"1\nava\nav\n", "1\n ava \t", "1\nava\x1A"}) {
    expect_refusal(file, {missing_text, 2});
  }
}

TEST(Refuses, AThirdWord) { expect_refusal("1\na b\tAçaí d\n", {extra_word, 2, "Açaí"}); }

TEST(Refuses, ALetterOutsideTheAlphabet) {
  expect_refusal("1\nAva av\n", {bad_letter, 2, "A", 0, 1});
  expect_refusal("1\nava,av\n", {bad_letter, 2, ",", 0, 4});
  expect_refusal("1\nava a\0v\n"sv, {bad_letter, 2, std::string(1, '\0'), 0, 6});
  expect_refusal("1\nava a\x1Av\n", {bad_letter, 2, "\x1A", 0, 6});
  expect_refusal("1\na " + std::string(9000, 'a') + "{\n", {bad_letter, 2, "{", 0, 9003});
}

TEST(Refuses, AnAccentedLetterTheSameWayInEveryEncoding) {
  const InputError expected(bad_letter, 2, "à", 0, 4);
  expect_refusal("1\nx\u00A0yà\n", expected);
  expect_refusal("1\nx\xA0y\xE0\n", expected);
  expect_refusal(saved_as(std::endian::little, u"\uFEFF1\nx\u00A0yà\n"sv), expected);
  expect_refusal(saved_as(std::endian::big, U"\uFEFF1\nx\u00A0yà\n"sv), expected);
}

TEST(Refuses, AByteOrderMarkInTheMiddle) {
  expect_refusal("2\nx x\n\uFEFFy y\n", {bad_letter, 3, "\uFEFF", 0, 1});
}

TEST(Refuses, AByteThatContradictsTheByteOrderMark) {
  expect_refusal("\uFEFF1\nx\xA0y\n", {bad_letter, 2, "\uFFFD", 0, 2});
}

TEST(Refuses, AWideFileCutInsideALetter) {
  expect_refusal(saved_as(std::endian::little, u"\uFEFF1\na b"sv) + 'c',
                 {bad_letter, 2, "\uFFFD", 0, 4});
}

TEST(Refuses, WordsPastTheirLimits) {
  expect_refusal("1\n" + std::string(101, 'a') + " a\n", {pattern_too_long, 2, "", 100, 101});
  expect_refusal("1\na " + std::string(10'001, 'a'), {text_too_long, 2, "", 10'000, 10'001});
}

TEST(Refuses, AnEndlessLineAfterReadingLittleOfIt) {
  struct Endless {
    std::string_view start;
    char filler;
    InputError::Cause cause;
    std::size_t line;
  };
  for (const Endless& input :
       {Endless{"", '\0', line_too_long, 1}, Endless{"1\na", ' ', line_too_long, 2},
        Endless{"1\na ", 'b', text_too_long, 2}}) {
    std::size_t given = 0;
    const InputError error = refusal([&](std::span<char> buffer) {
      std::fill(buffer.begin(), buffer.end(), input.filler);
      if (given == 0) input.start.copy(buffer.data(), buffer.size());
      given += buffer.size();
      return buffer.size();
    });
    EXPECT_EQ(error.cause, input.cause);
    EXPECT_EQ(error.line, input.line);
    EXPECT_LT(given, 4'000'000);
  }
}

TEST(InputError, CountsEachKindOfLineEndOnce) {
  expect_refusal("2\r\n\r\na b\r\r\n\nc\n", {missing_text, 6});
  // Long enough for some "\r\n" to straddle two reads.
  expect_refusal("1" + cycled("\r\n", 300'000) + "c", {missing_text, 150'001});
}

TEST(InputError, QuotesAtMostFortyLetters) {
  // The sizes are in bytes, two to a letter.
  expect_refusal(cycled("é", 100), {bad_count, 1, cycled("é", 80)});
}

TEST(InputError, NamesTheLineAndCauseInPrintableWords) {
  EXPECT_STREQ(refusal("1\na \x1B").what(),
               R"(line 2: the letter "\x1B" in column 3 is outside the alphabet)");
  EXPECT_STREQ(refusal("2\na b").what(),
               "line 1: the first line announces 2 cases, but the file has 1");
}

}  // namespace
}  // namespace pedra
