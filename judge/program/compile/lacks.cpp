#include "lacks.h"

#include <array>
#include <clocale>

#include "judge/basics/files/paths.h"
#include "judge/basics/text/pattern.h"
#include "messages.h"
#include "sources.h"
#include "toolchain.h"

namespace pedra::judge {
namespace {

bool is_handed_in(const std::string& name, const Tree& sources) {
  return std::ranges::any_of(sources, [&](const auto& item) {
    return lower(stem_of(item.first)) == lower(stem_of(name));
  });
}

Text missing_tool(std::string_view log, const Tree& sources, const sandbox::Settings& settings) {
  const char* not_found =
      "^(make[][0-9]*|[^ ]*: (line )?[0-9]+|/usr/bin/env)(: exec)?: "
      "[^A-Za-z/.]*([A-Za-z0-9/][-+A-Za-z0-9_./]*)[^ :]*: "
      "(No such file or directory|([Cc]ommand )?not found)";
  for (const auto& match : matches_of(not_found, log)) {
    const std::string& name = match[4];
    const bool is_the_students = (contains(name, "/") && !name.starts_with('/')) ||
                                 has_match("[.][a-z]+$", name) || is_handed_in(name, sources) ||
                                 !is_mentioned(name, sources);
    const bool is_of_windows = has_match(
        "^(del|erase|copy|xcopy|move|ren|md|rd|cls|cmd|pause|powershell|start|chcp|mingw32-make)$",
        lower(name));
    if (is_the_students || is_of_windows) continue;
    if (Text why = why_missing(name, settings); !why.empty()) return why;
  }
  if (has_match("is not a full path (to an existing|and was not found)", log))
    return tr("the compiler that CMakeLists.txt names is not installed.") +
           tr("Install it below /usr, or name its folder in program.tools.");
  return {};
}

// Python 3.12 allows in an f-string what was an error before. A real slip leaves a bracket open.
bool has_new_f_string(std::string_view log) {
  if (!has_match("SyntaxError: f-string.*(unmatched|expecting '[}]'|cannot include|unterminated)",
                 log))
    return false;
  const std::string line = group_of("^ +(.*(^|[^a-z])[fF][rR]?[\"'].*)", log);
  const auto count = [&](char letter) { return std::ranges::count(line, letter); };
  return count('{') == count('}') && count('[') == count(']') && count('(') == count(')');
}

// What an older version says of what a newer one allows.
constexpr auto signs_of_age = std::to_array<std::pair<const char*, const char*>>({
    {"CMake", "CMake [0-9.]+ or higher is required"},
    {"CMake", "requires the language dialect|_STANDARD is set to invalid value"},
    {"GCC", "(unrecognized command.line option|invalid value) .*-std="},
    {"GCC", "fatal error: '?(format|print|generator|expected|mdspan|flat_map|flat_set)[:']"},
    {"GCC", "fatal error: '?std(bit|ckdint)[.]h|error: [^ ]*constexpr[^ ]* undeclared"},
    {"GCC", "[^a-z_](fold_left|enumerate|zip|to)[^a-z_ ]+ is not a member of [^ ]*std::ranges"},
    {"Python", "^ +(type [A-Za-z_]+( ?[[].*])? = |(def|class) [A-Za-z_]+[[])"},
    {"Python", "(import name|has no attribute) '(batched|override|sumprod|fma|pairwise)'"},
    {"Python", "(import name|has no attribute) '(process_cpu_count|TypeIs|ReadOnly|Self|StrEnum)'"},
    {"Java", "preview feature|use -source [0-9]+|UnsupportedClassVersionError"},
    {"Java", "(release version|source release:|target release:) [0-9]+"},
    {"Java", "symbol: +(method ((get|add|remove)(First|Last)|reversed|clamp)[(]|variable IO$)"},
    {"Node.js", "(toReversed|toSorted|toSpliced|findLast|groupBy|fromAsync) is not a function"},
    {"Node.js", "Cannot use import statement outside a module"},
    {"Rust",
     "E0658|let chains are only allowed|method named `(is_none_or|is_multiple_of|extract_if)`"},
    {"libc", "(undefined reference to|error:) [^a-z]*strl(cpy|cat)[^a-z_]"},
    {"Go", "requires [Gg]o ?(>= )?1|undefined: (min|max|clear)$|cannot range over .*int"},
    {"Go", "package (slices|maps|cmp|iter|math/rand/v2) is not in"},
});

Text missing_version(std::string_view log, const Tree& sources) {
  const auto* sign = std::ranges::find_if(
      signs_of_age, [&](const auto& row) { return has_match(row.second, log); });
  std::string tool = sign == signs_of_age.end() ? "" : sign->first;
  if (has_new_f_string(log)) tool = "Python";
  if (has_match("Main method (not found|is not static)|or record expected", log) &&
      is_mentioned("void main(", sources) && !is_mentioned("static void main(String", sources))
    tool = "Java";
  if (tool.empty()) return {};
  return tr(
      "the program seems to need a newer {} than this machine has. Install one below /usr, or name "
      "its folder in program.tools.",
      tool);
}

// A misspelling, or what no package for Linux has.
bool is_a_slip(const std::string& name, const Tree& sources) {
  std::vector<std::string> known = {"stdio.h",   "stdlib.h", "string.h", "math.h",   "time.h",
                                    "stdbool.h", "stdint.h", "ctype.h",  "limits.h", "unistd.h",
                                    "pthread.h", "math",     "time",     "random",   "argparse",
                                    "resource",  "sys",      "fs",       "path"};
  for (const std::string& path : paths_where(sources, is_source))
    known.push_back(lower(stem_of(path)));
  const std::string meant = nearest(name, known);
  return (meant.starts_with(lower(name).front()) &&
          edit_distance(lower(name), meant) <= (name.size() < 7 ? 1 : 2)) ||
         has_match("^(msvcrt$|win(32|sound|reg)|iostream[.]h|(sys|malloc|mach)/)", name);
}

Text missing_library(std::string_view log, const Tree& sources) {
  // The last group of each is the library.
  for (const char* sign :
       {"No module named '([A-Za-z_0-9]+)", "Cannot find (module|package) '([@a-z][-a-z0-9_/]*)'",
        "error: package ((org|com|javafx|jakarta|lombok)[a-z0-9_.]*) does not exist",
        "(undeclared crate or module|missing crate|find crate for|unlinked crate) `([a-z0-9_]+)`",
        "(provides? package|providing package) ([a-z]+[.][-a-zA-Z0-9_./]+)",
        "fatal error: '?([-A-Za-z0-9_]+[./][-A-Za-z0-9_./]+)(: No such file|' file not found)()",
        "cannot find -l([A-Za-z0-9_]+)", "(Could NOT find|file provided by) \"?([A-Za-z0-9_]+)"}) {
    for (auto& match : matches_of(sign, log)) {
      const bool is_header_file = match.size() == 4;
      const std::string& name = is_header_file ? match[1] : match.back();
      if (name.starts_with("pedra/") || name == "pedra_reference") continue;  // hidden on purpose
      // A header in quotes is the student's own.
      if (!is_mentioned(is_header_file ? "<" + name + ">" : name, sources) ||
          is_handed_in(name, sources) || is_a_slip(name, sources))
        continue;
      return tr(
          "the program needs {}, which is not installed. Install it for all users and grade again, "
          "unless it is a file that the student did not hand in.",
          name);
    }
  }
  return {};
}

Text missing_locale(const Tree& sources, const std::string& sign) {
  for (const std::string& path : paths_where(sources, is_source)) {
    const std::string& source = sources.at(path).content;
    if (!contains(source, "locale") || !has_match(sign, source)) continue;
    const std::string name = group_of("[\"']([a-z]{2}_[A-Z]{2}[-.A-Za-z0-9]*)[\"']", source);
    if (const locale_t installed =
            ::newlocale(LC_ALL_MASK, name.empty() ? "C" : name.c_str(), nullptr)) {
      ::freelocale(installed);
    } else {
      return tr(
          "the program needs the locale {}, which is not installed. On Debian or Ubuntu: sudo apt "
          "install locales-all",
          name);
    }
  }
  return {};
}

Text first_of(std::initializer_list<Text> lacks) {
  const auto* found = std::ranges::find_if_not(lacks, &Text::empty);
  return found == lacks.end() ? Text() : *found;
}

}  // namespace

Text lack_in_build(std::string_view log, const Tree& sources, const sandbox::Settings& settings) {
  if (has_match(windows_headers, log)) return {};
  return first_of({missing_tool(log, sources, settings), missing_version(log, sources),
                   missing_library(log, sources)});
}

Text lack_in_run(std::string_view errors, int exit_status, const Tree& sources,
                 const sandbox::Settings& settings) {
  // Many programs call a command that is not here, such as "pause", and go on.
  constexpr int not_found = 127;
  const bool needs_locale =
      has_match("locale::facet|unsupported locale setting|collate_byname", errors);
  return first_of({exit_status == not_found ? missing_tool(errors, sources, settings) : Text(),
                   missing_version(errors, sources), missing_library(errors, sources),
                   needs_locale ? missing_locale(sources, "locale") : Text()});
}

Text locale_insisted_on(const Tree& sources) {
  return missing_locale(sources, "! *setlocale|setlocale.*[)] *== *(NULL|nullptr|0)");
}

}  // namespace pedra::judge
