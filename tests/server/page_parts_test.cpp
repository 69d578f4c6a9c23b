#include <gmock/gmock.h>

#include <random>

#include "judge/server/site/code_view.h"
#include "judge/server/site/markdown.h"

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
