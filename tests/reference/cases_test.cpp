#include "reference/cases.h"

#include <gtest/gtest.h>

#include <limits>

#include "sample_cases.h"
#include "saved_as.h"

namespace pedra {
namespace {

using namespace std::string_view_literals;

// The source gives `first` bytes, and then `size` at a time.
std::vector<Case> read_in_pieces(std::string_view bytes, std::size_t first, std::size_t size) {
  const auto source = [&](std::span<char> buffer) {
    const std::size_t count = bytes.copy(buffer.data(), std::min(buffer.size(), first));
    bytes.remove_prefix(count);
    first = size;
    return count;
  };
  std::vector<Case> cases;
  read_cases(source, {}, [&](std::string_view pattern, std::string_view text) {
    cases.push_back({std::string(pattern), std::string(text)});
  });
  return cases;
}

void expect_the_two_cases(std::string_view file) {
  const std::vector<Case> expected = {{"ava", "av"}, {"dani", "inad"}};
  EXPECT_EQ(parse_cases(file, {}), expected) << testing::PrintToString(file);
  EXPECT_EQ(read_in_pieces(file, 1, 1), expected) << testing::PrintToString(file);
}

TEST(ReadCases, TakesAnyLineEnd) {
  expect_the_two_cases("2\nava av\ndani inad\n");
  expect_the_two_cases("2\r\nava av\r\ndani inad\r\n");
  expect_the_two_cases("2\rava av\rdani inad\r");
  expect_the_two_cases("2\r\r\nava av\rdani inad\n");
}

TEST(ReadCases, NeedsNoFinalNewline) { expect_the_two_cases("2\nava av\ndani inad"); }

TEST(ReadCases, SkipsEmptyLines) { expect_the_two_cases("\n \n2\n\nava av\n\t\ndani inad\n\n "); }

TEST(ReadCases, TakesAnyBlanksAroundWords) {
  expect_the_two_cases(" 2\t\n  ava\tav \n\tdani \t  inad\t\n");
  expect_the_two_cases("2\u00A0\nava\u00A0av\n\u00A0dani \u00A0inad\u00A0");
}

TEST(ReadCases, IgnoresTheEndMarkOfDos) {
  expect_the_two_cases("2\r\nava av\r\ndani inad\r\n\x1A");
  expect_the_two_cases("2\r\nava av\r\ndani inad\x1A");
  expect_the_two_cases("2\r\nava av\r\ndani inad\r\n\x1A\x1A\r\n");
}

TEST(ReadCases, SkipsAByteOrderMark) { expect_the_two_cases("\uFEFF2\nava\u00A0av\ndani inad\n"); }

TEST(ReadCases, TakesWindows1252) { expect_the_two_cases("2\xA0\r\nava \xA0 av\r\ndani\xA0inad"); }

TEST(ReadCases, TakesUtf16AndUtf32ByTheirMarks) {
  for (const std::endian order : {std::endian::little, std::endian::big}) {
    expect_the_two_cases(saved_as(order, u"\uFEFF2\r\nava\u00A0av\r\ndani inad"sv));
    expect_the_two_cases(saved_as(order, U"\uFEFF2\r\nava\u00A0av\r\ndani inad"sv));
  }
}

TEST(ReadCases, TakesAFileOfNoCases) {
  for (const char* file : {"0", "0\n", "0\r\n\r\n"}) EXPECT_TRUE(parse_cases(file, {}).empty());
}

TEST(ReadCases, TakesPiecesSplitAtAnyByte) {
  // The reader gathers the first 4 KiB to tell the encoding, so the splits come after those.
  const std::string filler(5000, 'x');
  const std::u16string wide =
      u"\uFEFF"
      u"2\r\nx " +
      std::u16string(5000, u'x') + u"\r\n\r\nab\u00A0cd\r\n";
  const std::vector<Case> expected = {{"x", filler}, {"ab", "cd"}};
  for (const std::string& file : {"2\r\nx " + filler + "\r\n\r\nab\u00A0cd\r\n",
                                  saved_as<char16_t>(std::endian::big, wide)}) {
    for (std::size_t split = file.size() - 30; split <= file.size(); ++split) {
      EXPECT_EQ(read_in_pieces(file, split, 1), expected) << split;
      EXPECT_EQ(read_in_pieces(file, split, file.size()), expected) << split;
    }
  }
}

TEST(ReadCases, ReadsBackWhatWasFormatted) {
  RandomCases random(9);
  const Bounds bounds;
  std::vector<Case> cases = {random.next("az", bounds.max_pattern, bounds.max_text)};
  for (int i = 0; i < 300; ++i) {
    const std::size_t m = random.size(bounds.max_pattern);
    cases.push_back(
        random.next(bounds.alphabet, m, random.size(i % 2 == 0 ? 20 : bounds.max_text)));
  }
  const std::string file = format_cases(cases);
  EXPECT_TRUE(parse_cases(file, bounds) == cases);
  EXPECT_TRUE(read_in_pieces(file, 1, 4099) == cases);
  const std::u16string wide(file.begin(), file.end());
  EXPECT_TRUE(parse_cases(saved_as<char16_t>(std::endian::little, u"\uFEFF" + wide), bounds) ==
              cases);
}

TEST(ReadCases, TakesTheAssignmentsAlphabetAndSizes) {
  const std::vector<Case> cases = {{"01", cycled("ACGT", 3'000'000)}};
  const std::size_t unlimited = std::numeric_limits<std::size_t>::max();
  EXPECT_TRUE(parse_cases(format_cases(cases), {"ACGT01", unlimited, unlimited}) == cases);
}

TEST(ReadCases, VisitsCasesAsTheyArrive) {
  const std::string line = "ab " + std::string(9996, 'c') + '\n';
  std::size_t given = 0;
  std::size_t visited = 0;
  std::size_t most_held = 0;
  const auto source = [&, pending = "1000\n"sv](std::span<char> buffer) mutable {
    if (pending.empty() && given < 1000) {
      pending = line;
      most_held = std::max(most_held, ++given - visited);
    }
    const std::size_t count = pending.copy(buffer.data(), buffer.size());
    pending.remove_prefix(count);
    return count;
  };
  read_cases(source, {}, [&](std::string_view, std::string_view) { ++visited; });
  EXPECT_EQ(visited, 1000);
  EXPECT_LE(most_held, 4);
}

TEST(FormatCases, WritesTheCleanForm) {
  EXPECT_EQ(format_cases(std::vector<Case>{{"ava", "av"}, {"a", "b"}}), "2\nava av\na b\n");
  EXPECT_EQ(format_cases({}), "0\n");
}

}  // namespace
}  // namespace pedra
