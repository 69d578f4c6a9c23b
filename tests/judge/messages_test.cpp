#include "judge/program/compile/messages.h"

#include <gmock/gmock.h>

namespace pedra::judge {
namespace {

using ::testing::HasSubstr;

TEST(BuildLog, GivesItsFirstErrorAndWhatToDo) {
  const std::string link =
      "gcc a.c\n/usr/bin/ld: /tmp/cc1.o: in function `main':\na.c:(.text+0x5): undefined reference "
      "to `strrev'\n"
      "collect2: error: ld returned 1 exit status\nmake: *** [Makefile:2: tp3] Error 1";
  EXPECT_EQ(first_error(link), "undefined reference to `strrev'");
  EXPECT_THAT(advice_on(link).english, HasSubstr("strrev exists only on Windows"));
  EXPECT_EQ(first_error("a.c:1:1: warning: x\na.c:2:1: error: lvalue required\na.c:3:1: error: y"),
            "a.c:2:1: error: lvalue required");
  EXPECT_EQ(first_error("  File \"a.py\", line 1\nSyntaxError: invalid syntax"),
            "SyntaxError: invalid syntax");
  EXPECT_THAT(advice_on("Makefile:2: *** missing separator.  Stop.").english, HasSubstr("tab"));
  EXPECT_THAT(advice_on("undefined reference to `kmp'").english,
              HasSubstr("kmp is used but never defined"));
  EXPECT_THAT(advice_on("a.cpp:3:3: error: ‘fopen_s’ was not declared").english,
              HasSubstr("fopen_s exists only on Windows"));
  EXPECT_TRUE(advice_on("a.c:2:1: error: ‘pos_s’ undeclared").empty());
}

}  // namespace

}  // namespace pedra::judge
