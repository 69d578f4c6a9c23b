#include <gmock/gmock.h>

#include "judge/basics/settings/setting.h"

namespace pedra::judge {
namespace {

TEST(Quotes, OneThatIsLeftOpenIsRefusedWithItsLine) {
  for (const std::string rest :
       {"title: \"Trabalho 3\nseed: 5\n", "title: \"Trabalho 3\nseed: 5", "title: 'it''s\n",
        "title: “Trabalho 3\r\nseed: 5\r\n", "title: \"a \\\"b\\\"\n", "title: &t \"a\nseed: 5\n",
        "title: \"a\nname: \"b\"\n", "title: \"a\nseed: 5\nname: b\"\n",
        "title: 'a\nseed: 5\n# the statement's sample\n", "title: \"a\nlimits:\n  time: 2s # \"\n",
        "args: [\"a, b]\nseed: 5\n", "code: {note: 'a}\nseed: 5\n", "\"title: a\nseed: 5\n",
        "  note: \"a\n  score: 0\"\n", "  - \"a\n  - b\"\n", "title: \"a\nbuild: a\\q\n",
        "title: \"a\n---\n", "title: “a\nname: “b”\n"}) {
    EXPECT_THAT([&] { Setting::parse("é:\n" + rest, "a.yaml"); },
                ::testing::ThrowsMessage<BadInput>(
                    ::testing::StrEq("a.yaml:2: a quote opens on this line and is not closed")))
        << rest;
  }
}

TEST(Quotes, ThoseThatOpenNothingOrAreClosedAreRead) {
  for (const auto& [yaml, value] : {std::pair("a: it's 5\"\n", "it's 5\""),
                                    {"a: x # it's \"\n", "x"},
                                    {"a: |\n  \"x\n  b: 'y\n", "\"x\nb: 'y"},
                                    {"a: x\n  \"y\n", "x \"y"},
                                    {"a: \"x\n  b: y\"\n", "x b: y"},
                                    {"a:\n  \"x\n  b: y\"\n", "x b: y"},
                                    {"a: \"x\ny\"\n", "x y"},
                                    {"a: 'x\\'\nb: ''\n", "x\\"},
                                    {"a: \"x\\\\\"\nb: \"\"", "x\\"}}) {
    EXPECT_EQ(Setting::parse(yaml, "a.yaml").find("a").value().word(), value);
  }
}

TEST(Quotes, CurlyOnesAreTextInsideAValueAndQuotesRoundIt) {
  for (const auto& [yaml, value] :
       {std::pair("a: \"O “melhor” casamento\"\n", "O “melhor” casamento"),
        {"a: “Melhor” casamento\n", "“Melhor” casamento"},
        {"b:\n\tc: d\na: \"“x”\"\n", "“x”"},
        {"a: “{x}: y”\n", "{x}: y"}}) {
    EXPECT_EQ(Setting::parse(yaml, "a.yaml").find("a").value().word(), value);
  }
}

TEST(Yaml, BracketsInAValueAreNotNested) {
  std::string yaml = "statement: |\n";
  for (int i = 0; i < 40; ++i) yaml += "  The range is [0, n).\n";
  EXPECT_THAT(Setting::parse(yaml, "a.yaml").find("statement").value().word(),
              ::testing::EndsWith("[0, n)."));
}

TEST(Yaml, ATabMayStartABlock) {
  EXPECT_EQ(Setting::parse("a: |\n  \tx\n  y\n", "a.yaml").find("a").value().text(), "\tx\ny\n");
}

}  // namespace
}  // namespace pedra::judge
