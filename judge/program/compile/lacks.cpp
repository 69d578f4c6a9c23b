#include "lacks.h"

#include <clocale>

#include "judge/basics/files/paths.h"
#include "judge/basics/text/pattern.h"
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

// Empty if none seems to be.
std::string tool_that_is_too_old(std::string_view log, const Tree& sources) {
  if (has_match("CMake [0-9.]+ or higher is required", log) ||
      has_match("requires the language dialect|_STANDARD is set to invalid value", log))
    return "CMake";
  for (const ProgrammingLanguage* language : programming_languages()) {
    if (language->needs_newer != nullptr && language->needs_newer(log, sources))
      return language->title;
    for (const auto& [tool, pattern] : language->signs_of_age) {
      if (has_match(pattern, log)) return tool;
    }
  }
  return "";
}

Text missing_version(std::string_view log, const Tree& sources) {
  const std::string tool = tool_that_is_too_old(log, sources);
  if (tool.empty()) return {};
  return tr(
      "the program seems to need a newer {} than this machine has. Install one below /usr, or name "
      "its folder in program.tools.",
      tool);
}

// A misspelling, or what no package for Linux has.
bool is_a_slip(const std::string& name, const Tree& sources) {
  std::vector<std::string> known;
  for (const ProgrammingLanguage* language : programming_languages())
    std::ranges::copy(language->often_misspelled, std::back_inserter(known));
  for (const std::string& path : paths_where(sources, is_source))
    known.push_back(lower(stem_of(path)));
  const std::string meant = nearest(name, known);
  return (meant.starts_with(lower(name).front()) &&
          edit_distance(lower(name), meant) <= (name.size() < 7 ? 1 : 2)) ||
         has_match("^(msvcrt$|win(32|sound|reg)|iostream[.]h|(sys|malloc|mach)/)", name);
}

// Each library that the log says is missing, and how a source would name it.
std::vector<std::pair<std::string, std::string>> libraries_missed_in(std::string_view log) {
  std::vector<std::pair<std::string, std::string>> missed;
  // A header in quotes is the student's own.
  for (const auto& match : matches_of(
           "fatal error: '?([-A-Za-z0-9_]+[./][-A-Za-z0-9_./]+)(: No such file|' file not found)",
           log))
    missed.emplace_back(match[1], "<" + match[1] + ">");
  const auto look_for = [&](const std::string& sign) {
    for (const auto& match : matches_of(sign, log)) missed.emplace_back(match.back(), match.back());
  };
  for (const ProgrammingLanguage* language : programming_languages())
    std::ranges::for_each(language->missing_library, look_for);
  look_for("(Could NOT find|file provided by) \"?([A-Za-z0-9_]+)");  // CMake's
  return missed;
}

Text missing_library(std::string_view log, const Tree& sources) {
  for (const auto& [name, as_written] : libraries_missed_in(log)) {
    if (name.starts_with("pedra/") || name == "pedra_reference") continue;  // hidden on purpose
    if (!is_mentioned(as_written, sources) || is_handed_in(name, sources) ||
        is_a_slip(name, sources))
      continue;
    return tr(
        "the program needs {}, which is not installed. Install it for all users and grade again, "
        "unless it is a file that the student did not hand in.",
        name);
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
