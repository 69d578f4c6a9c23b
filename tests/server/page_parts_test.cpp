#include <gmock/gmock.h>

#include <random>

#include "judge/server/course/markdown.h"
#include "judge/server/site/code_view.h"

namespace pedra::judge::server {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

TEST(Markdown, KeepsHtmlAsTextAndLinksToNoScript) {
  const std::string html = markdown_as_html(
      "# One\n\nUse <stdio.h> <b onclick=x>, [a](javascript:alert(1)) ![b](data:text/html,x)\n\n"
      "<script>alert(1)</script>\n\n|a|\n|-|\n|<i>|\n\n[c](https://example.edu/\"onclick=x)\xff");
  for (const char* part :
       {"<h2>One</h2>", "&lt;stdio.h&gt;", "&lt;script&gt;", "<td>&lt;i&gt;</td>"})
    EXPECT_THAT(html, HasSubstr(part));
  for (const char* part : {"<b ", "<script", "javascript:", "data:", "\"onclick", "\xff"})
    EXPECT_THAT(html, Not(HasSubstr(part)));
}

TEST(Markdown, SetsFormulasApartAndLeavesOutNotes) {
  EXPECT_EQ(markdown_as_html("$a_1 < b_1\\,$ costs R$ 5 or $6. `$x_i$` <!-- $n$ -->\n\n<!-- a\n\nb "
                             "-->\n\n$$\n*x*\n$$"),
            "<p><tex-math>a_1 &lt; b_1\\,</tex-math> costs R$ 5 or $6. <code>$x_i$</code> </p>\n"
            "<p><tex-display>\n*x*\n</tex-display></p>\n");
  EXPECT_THAT(
      markdown_as_html("![$\" onload=\"x$](a.png)", [](const std::string&) { return "/a"; }),
      Not(HasSubstr("\" onload")));
}

TEST(Markdown, ShowsOnlyPicturesThatAreHere) {
  const auto link_for = [](const std::string& name) { return name == "a.png" ? "/here" : ""; };
  EXPECT_EQ(
      markdown_as_html("![one](a.png) ![](b.png) ![three](https://example.edu/c.png)", link_for),
      "<p><img src=\"/here\" alt=\"one\" /> <em>b.png</em> <a "
      "href=\"https://example.edu/c.png\">three</a></p>\n");
}

TEST(Markdown, IsShownAsPlainTextIfItWouldTakeLong) {
  const auto times = [](std::size_t count, const std::string& piece) {
    return joined(std::vector(count, piece), "");
  };
  for (const std::string& text :
       {times(2000, "|a") + "\n" + times(2000, "|-") + "\n" + times(2000, "a\n"),
        times(90, "|a") + "\n" + times(90, "|-") + "\n" + times(9000, "a\n"),
        times(10'000, "- ") + "a", times(10'000, ">") + "a", times(100, "1. ") + "a"}) {
    EXPECT_FALSE(fault_in_markdown(text).empty());
    EXPECT_TRUE(markdown_as_html(text).starts_with("<pre>"));
  }
  EXPECT_TRUE(fault_in_markdown(times(80, "-") + "\n" + times(80, "-1 ") + "\n|a|b|\n|-|-|\n" +
                                times(900, "|1|2|\n"))
                  .empty());
}

TEST(LinksToLines, TakeANameWithASpace) {
  EXPECT_EQ(with_links_to_lines("in my tp.c:3", {{"src/my tp.c"}}, "/s"),
            "in <a href=\"/s#f0-3\">my tp.c:3</a>");
}

TEST(Differences, FollowAFileIntoAnotherFolder) {
  const Json files = difference_values({{"a.c", 2, "a\n"}, {"b.c", 2, "b\n"}},
                                       {{"src/a.c", 2, "a\n"}, {"src/b.c", 2, "c\n"}});
  ASSERT_EQ(files.size(), 2U);
  EXPECT_EQ(files[0]["note"]["en"], "was a.c");
  EXPECT_EQ(std::pair(files[0]["lines"].size(), files[1]["lines"].size()),
            std::pair(std::size_t{0}, std::size_t{2}));
}

TEST(LinksToLines, AreMadeOnlyInTextThatNamesOneFile) {
  const Listing files = {{"src/tp3.c"}, {"a/x.h"}, {"b/x.h"}, {"m.py"}};
  EXPECT_EQ(
      with_links_to_lines("<p title=\"at tp3.c:1\">at tp3.c:14:3, x.h:2, p3.c:1, tp3.c:x "
                          "&quot;m.py&quot;, line 7</p>",
                          files, "/s"),
      "<p title=\"at tp3.c:1\">at <a href=\"/s#f0-14\">tp3.c:14</a>:3, x.h:2, p3.c:1, tp3.c:x "
      "&quot;<a href=\"/s#f3-7\">m.py&quot;, line 7</a></p>");
}

TEST(LineChanges, GiveBothTextsBackAndNoMoreChangesThanWereMade) {
  std::mt19937 random(1);
  const std::vector<std::string_view> words = {"", "a", "b", "c"};
  for (int round = 0; round < 500; ++round) {
    std::vector<std::string_view> before(random() % 12);
    for (auto& line : before) line = words[random() % 4];
    auto after = before;
    const auto edits = static_cast<long>(random() % 4);
    for (long i = 0; i < edits; ++i) {
      const auto place = after.begin() + static_cast<long>(random() % (after.size() + 1));
      place != after.end() && random() % 2 == 0 ? after.erase(place)
                                                : after.insert(place, words[random() % 4]);
    }
    const std::vector<LineChange> changes = line_changes(before, after);
    std::vector<std::string_view> first;
    std::vector<std::string_view> second;
    for (const LineChange& change : changes) {
      if (change.sign != '+') first.push_back(change.text);
      if (change.sign != '-') second.push_back(change.text);
      ASSERT_EQ(change.number, (change.sign == '-' ? first : second).size());
    }
    ASSERT_EQ(std::pair(first, second), std::pair(before, after));
    ASSERT_LE(std::ssize(changes) - std::ranges::count(changes, ' ', &LineChange::sign), edits);
  }
}

TEST(LineChanges, GiveBackLongTextsThatShareLittle) {
  std::vector<std::string_view> before(3000, "a");
  std::vector<std::string_view> after(2500, "b");
  before[2000] = after[2400] = "c";
  for (int turn = 0; turn < 2; ++turn, before.swap(after)) {
    std::vector<std::string_view> first;
    std::vector<std::string_view> second;
    for (const LineChange& change : line_changes(before, after)) {
      if (change.sign != '+') first.push_back(change.text);
      if (change.sign != '-') second.push_back(change.text);
    }
    EXPECT_TRUE(first == before && second == after);
  }
}

}  // namespace
}  // namespace pedra::judge::server
