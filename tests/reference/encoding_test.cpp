#include "reference/encoding.h"

#include <gtest/gtest.h>

#include "saved_as.h"

namespace pedra {
namespace {

using namespace std::string_view_literals;

TEST(ToUtf8, KeepsUtf8AndItsLineEnds) {
  for (const std::string text : {"", "a", "maçã €\r\n𝄞\r"}) {
    EXPECT_EQ(to_utf8(text), text);
    EXPECT_EQ(to_utf8("\uFEFF" + text), text);
  }
}

TEST(ToUtf8, ReadsUtf16AndUtf32ByTheirMarks) {
  for (const std::endian order : {std::endian::little, std::endian::big}) {
    EXPECT_EQ(to_utf8(saved_as(order, u"\uFEFFmaçã € 𝄞\r\n"sv)), "maçã € 𝄞\r\n");
    EXPECT_EQ(to_utf8(saved_as(order, U"\uFEFFmaçã € 𝄞\r\n"sv)), "maçã € 𝄞\r\n");
    EXPECT_EQ(to_utf8(saved_as(order, u"\uFEFF0"sv)), "0");
    EXPECT_EQ(to_utf8(saved_as(order, U"\uFEFF0"sv)), "0");
  }
}

TEST(ToUtf8, ReadsWhatIsNotUtf8AsWindows1252) {
  EXPECT_EQ(to_utf8("ma\xE7\xE3 \x80 \x93x\x94"), "maçã € “x”");
  EXPECT_EQ(to_utf8("\xC0\xAF"), "À¯");            // an overlong form
  EXPECT_EQ(to_utf8("\xED\xA1\xA1"), "í¡¡");       // a surrogate
  EXPECT_EQ(to_utf8("\xF4\xA1\xA1\xA1"), "ô¡¡¡");  // past U+10FFFF
}

TEST(ToUtf8, DoesNotTakeAStrayZeroByteForUtf16) {
  EXPECT_EQ(to_utf8("S 1\0\nS 2\n"sv), "S 1\0\nS 2\n"sv);
}

TEST(ToUtf8, ReplacesWhatCannotBeDecoded) {
  EXPECT_EQ(to_utf8("maç\u00E3\xC3"), "maçã\uFFFD");
  EXPECT_EQ(to_utf8("x\x81y"), "x\uFFFDy");
  EXPECT_EQ(to_utf8("\xFF\xFEx\0y\0z"sv), "xy\uFFFD");
}

}  // namespace
}  // namespace pedra
