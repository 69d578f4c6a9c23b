#include "messages.h"

#include "judge/basics/text/ascii.h"
#include "judge/basics/text/pattern.h"
#include "judge/basics/text/printable.h"

namespace pedra::judge {

std::string first_error(std::string_view log) {
  for (const char* pattern :
       {"(^|: )(fatal )?error(.E[0-9]+.)?: ([^l]|l[^d]).*",
        "undefined reference .*|multiple definition of [^;]*|cannot (find|open) .*",
        "^[A-Za-z]*Error: .*", "^[^ ]*[.]go:[0-9]+:.*", "(not found|No such file or directory)$",
        "CMake Error.*", "[*]{3} .*|error: "}) {
    const auto matches = matches_of(std::string("^.*(") + pattern + ").*", log);
    if (matches.empty()) continue;
    // The linker starts with the names of temporary files.
    const std::string& line = matches[0][contains(pattern, "undefined") ? 1 : 0];
    return abridge(line.substr(0, line.find_last_not_of(". ") + 1), 160);
  }
  return "";
}

bool has_compiler_error(std::string_view log) { return has_match(":[0-9]+: (fatal )?error", log); }

Text advice_on(std::string_view log) {
  std::string name;
  const auto names_one = [&](const std::string& pattern, std::size_t group = 1) {
    return !(name = group_of(pattern, log, group)).empty();
  };
  const std::string unknown =
      "(undefined reference to|error: implicit declaration of function|error:) [^A-Za-z]+";
  if (names_one("fatal error: '?(conio[.]h)"))
    return tr(
        "{} exists only on Windows. Remove it, with getch() and clrscr(): the program needs "
        "neither.",
        name);
  if (names_one(windows_headers))
    return tr(
        "{} exists only on Windows. Remove it, and use the standard library instead: time.h has "
        "clock(), for example.",
        name);
  if (names_one(
          unknown +
              "_?(getche?|kbhit|clrscr|strrev|strupr|strlwr|itoa|ltoa|strn?icmp|strcmpi|"
              "Sleep|(f|s|fs|ss)?(scanf|open|printf)_s|(str|mem)[a-z]+_s|gets_s)[^A-Za-z_0-9]",
          2))
    return tr("{} exists only on Windows. Use a standard function, or write your own.", name);
  if (names_one("undefined reference to .(main)'"))
    return tr("No file defines {}. Was one left out of the submission?", name);
  if (names_one("undefined reference to .([A-Za-z_0-9:]+)"))
    return tr(
        "{} is used but never defined. Check its spelling, and that its file is handed in and "
        "built.",
        name);
  if (names_one("multiple definition of .([A-Za-z_0-9:]+)"))
    return tr("{} is defined twice. Define it in one source file; a header should only declare it.",
              name);
  if (names_one("fatal error: '?([^ :']+)(: No such file|' file not found)") ||
      names_one("No rule to make target .([^']+)'"))
    return tr("The build needs {}, which is not there. Check its name, and that it was handed in.",
              name);
  if (has_match("missing separator", log))
    return tr("In a Makefile, each command must start with a tab, not with spaces.");
  if (has_match("Missing parentheses in call to 'print'", log))
    return tr("This is Python 2, and the judge runs Python 3.");
  if (names_one("should be declared in a file named ([^ ]+)"))
    return tr("Java needs a public class to be in a file of its own name: {}.", name);
  if (has_match("error: stray ", log))
    return tr(
        "The source has a character that is not code, such as a curly quote copied from a PDF.");
  return {};
}

}  // namespace pedra::judge
