#include "judge/program/compile/messages.h"

#include <gmock/gmock.h>

#include "judge/program/compile/lacks.h"

namespace pedra::judge {
namespace {

using ::testing::HasSubstr;

std::string lack_for(const std::string& log, const std::string& source = "") {
  return lack_in_build(log, {{"main.c", {.content = source}}, {"own.py", {}}}, {}).english;
}

TEST(Lack, IsWhatAnotherMachineWouldHave) {
  EXPECT_THAT(lack_for("make: gcc-99: No such file or directory", "gcc-99"),
              HasSubstr("gcc-99 is not installed"));
  EXPECT_THAT(lack_for("/bin/sh: 1: /opt/x/icc: not found", "/opt/x/icc"),
              HasSubstr("icc is not installed"));
  EXPECT_THAT(lack_for("a.c:1:10: fatal error: gmp.h: No such file", "<gmp.h>"),
              HasSubstr("needs gmp.h"));
  EXPECT_THAT(lack_for("ld: cannot find -lgmp: No such file", "-lgmp"), HasSubstr("needs gmp"));
  EXPECT_THAT(lack_for("No module named 'numpy'", "import numpy"), HasSubstr("needs numpy"));
  EXPECT_THAT(lack_for("Error: Cannot find module 'chalk'", "'chalk'"), HasSubstr("needs chalk"));
  EXPECT_THAT(lack_for("a.cpp:1:10: fatal error: format: No such file"), HasSubstr("newer GCC"));
  EXPECT_THAT(lack_for("    print(f\"{d[\"a\"]}\")\nSyntaxError: f-string: unmatched '['"),
              HasSubstr("newer Python"));
  EXPECT_THAT(lack_for("  symbol:   method getLast()"), HasSubstr("newer Java"));
  EXPECT_THAT(lack_for("Error: Main method is not static", "void main(String[] a)"),
              HasSubstr("newer Java"));
  EXPECT_THAT(lack_for("./a.go:3:2: undefined: min"), HasSubstr("newer Go"));
  const Tree asks = {{"a.cpp", {.content = "std::locale(\"xx_YY.UTF-8\")"}}};
  EXPECT_THAT(lack_in_run("what():  locale::facet::_S_create_c_locale", 6, asks, {}).english,
              HasSubstr("locale xx_YY.UTF-8"));
}

TEST(Lack, IsNeverAStudentsSlip) {
  for (const auto& [log, source] : std::vector<std::pair<std::string, std::string>>{
           {"make: del: No such file or directory", "del"},
           {"make: ./tp3: No such file or directory", "./tp3"},
           {"a.c:1:10: fatal error: busca.h: No such file", "\"busca.h\""},
           {"a.c:1:10: fatal error: studio.h: No such file", "<studio.h>"},
           {"a.c:1:10: fatal error: iostream: No such file", "<iostream>"},
           {"a.c:1:10: fatal error: sys/tme.h: No such file", "<sys/tme.h>"},
           {"No module named 'maths'", "import maths"},
           {"No module named 'owns'", "import owns"},
           {"a.c:1:10: fatal error: windows.h: No such file", "<windows.h>"},
           {"a.cpp:2:6: error: ‘vector’ is not a member of ‘std’", ""},
           {"No module named 'own'", "import own"},
           {"No module named 'ahiddentest'", ""},
           {"    print(f\"{a\")\nSyntaxError: f-string: expecting '}'", ""}}) {
    EXPECT_EQ(lack_for(log, source), "") << log;
  }
  const Tree goes_on = {
      {"a.c", {.content = "setlocale(LC_ALL, \"xx_YY\"); system(\"gnuplot9\");"}}};
  EXPECT_TRUE(lack_in_run("sh: 1: gnuplot9: not found", 11, goes_on, {}).empty());
  EXPECT_TRUE(locale_insisted_on(goes_on).empty());
  EXPECT_FALSE(
      locale_insisted_on({{"a.c", {.content = "if (!setlocale(LC_ALL, \"xx_YY\")) return 1;"}}})
          .empty());
}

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
