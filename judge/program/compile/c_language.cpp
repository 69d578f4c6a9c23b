#include "languages.h"

#include <set>

#include "judge/basics/files/paths.h"
#include "judge/basics/text/format.h"
#include "judge/basics/text/pattern.h"
#include "sources.h"

namespace pedra::judge {
namespace {

// With a Makefile's variables filled in, and CMake's definitions written as flags.
std::string with_plain_flags(std::string build_file) {
  constexpr std::size_t most_read = 20'000;
  build_file.resize(std::min(build_file.size(), most_read));
  for (const auto& match :
       matches_of("^([A-Za-z_0-9]+) *[:?]?= *([A-Za-z_0-9.]{1,20}) *$", build_file)) {
    if (build_file.size() < 2 * most_read)
      build_file = replaced(build_file, "$(" + match[1] + ")", match[2]);
  }
  for (const auto& match : matches_of(
           "(add_compile_definitions *[(]|target_compile_definitions.*(PRIVATE|PUBLIC))([^)]*)",
           build_file)) {
    for (const std::string_view word : split(match[3], " "))
      build_file += "\n-D" + replaced(word, "-D", "");
  }
  return build_file;
}

// The words of a build file that match, comments and variables aside.
std::string flags_among(std::string_view build_file, const std::string& pattern) {
  std::string words;
  for (const std::string_view line : split(build_file, "\r\n")) {
    for (std::string_view word : split(line.substr(0, line.find('#')), " \t()")) {
      if (!word.starts_with('-')) word.remove_prefix(word.find('=') + 1);  // CFLAGS=-O2
      // These belong to other targets, or other systems.
      const bool is_occasional =
          contains(word, "DEBUG") || contains(word, "TEST") || contains(word, "WIN");
      if (word.starts_with('-') && !contains(word, "$") && !is_occasional)
        words.append(word).append("\n");
    }
  }
  std::string flags;
  for (const auto& match : matches_of("^(" + pattern + ")$", words))
    flags += " " + shell_word(replaced(replaced(match[0], "\\", ""), "'", ""));
  return flags;
}

std::string include_flags(const Recipe& recipe, const Tree& sources) {
  std::vector<std::string> headers = paths_where(sources, is_header);
  sort_by_nearness(headers, recipe.label);
  std::set<std::string> seen = {recipe.folder};
  std::string flags;
  const auto argument_for = [&](const std::string& folder) {
    return file_argument(recipe.folder, path_in(folder, "."));
  };
  for (const std::string& header : headers) {
    constexpr std::size_t most_folders = 40;
    if (seen.size() <= most_folders && seen.insert(folder_of(header)).second)
      flags += " -I" + argument_for(folder_of(header));
  }
  // These come after the system's headers, so that they hide none.
  return headers.empty() ? "" : flags + " -idirafter . -idirafter " + argument_for("");
}

// An old copy must not stand in for a file that fails to compile.
bool has_original(const std::string& path, const std::vector<std::string>& all) {
  return is_copy(path) && std::ranges::any_of(all, [&](const std::string& other) {
           return !is_copy(other) && contains(stem_of(path), stem_of(other));
         });
}

}  // namespace

std::string file_argument(const std::string& folder, const std::string& path) {
  const std::string relative = seen_from(folder, path);
  return shell_word(relative.find_first_of("-@") == 0 ? "./" + relative : relative);
}

void compile_c(Recipe& recipe, const std::string& executable, const std::string& build_file,
               const Tree& sources) {
  const auto needs_cpp = [&](const std::string& path) {
    // Only C++ has headers without an extension.
    return is_cpp(path) || has_match("^ *# *include *<([a-z_]+|bits/stdc[+][+].h)>",
                                     sources.at(path).content.substr(0, 2000));
  };
  const bool cpp = std::ranges::any_of(recipe.sources, needs_cpp);
  recipe.method = cpp ? "c++" : "c";
  recipe.tools = {cpp ? "c++" : "cc"};
  recipe.launch = {"./" + executable};
  const std::string borrowed =
      build_file.empty() ? "" : with_plain_flags(sources.at(build_file).content);
  // A Makefile says how much to optimise, and we go no further.
  const std::string level = is_makefile(build_file) ? flags_among(borrowed, "-O[1-3s]?") : " -O2";
  recipe.optimised_by_us = !level.empty();
  const std::string flags =
      level + include_flags(recipe, sources) + flags_among(borrowed, "-D.+|-fopenmp") + " -pthread";
  // -fcommon: lecture code often defines its globals in a header.
  const std::string c = "cc" + flags + " -fcommon -x c";
  const std::string c_plus_plus = "c++" + flags + std::string(default_cpp);
  const std::string output = " -lm -o " + file_argument("", executable);
  const std::string libraries = flags_among(borrowed, "-l[a-z][a-z0-9_]*");

  std::stable_partition(
      recipe.sources.begin() + 1, recipe.sources.end(), [&](const std::string& path) {
        return contains(borrowed, file_name(path)) || contains(borrowed, stem_of(path) + ".o");
      });
  std::string all = cpp ? c_plus_plus : c;
  for (const std::string& path : recipe.sources) all += " " + file_argument(recipe.folder, path);
  recipe.scripts = {{all + libraries + output}};
  if (!libraries.empty()) recipe.scripts.push_back({all + output, "cannot find -l"});
  if (recipe.sources.size() == 1) return;

  // Of an archive, the linker takes only the members that are needed, and the first of two alike.
  const std::vector<std::string> included = with_imports(sources, {recipe.label});
  std::string needed;
  for (std::size_t i = 0; i < recipe.sources.size(); ++i) {
    const std::string& path = recipe.sources[i];
    if (i > 0 && has_original(path, recipe.sources)) continue;
    needed += formatted("{} -c {} -o ~/{}.o", needs_cpp(path) ? c_plus_plus : c,
                        file_argument(recipe.folder, path), i);
    if (i > 0) needed += formatted(" && ar qs ~/rest.a ~/{}.o", i);
    // A file whose header is in use must compile.
    const auto is_its_own = [&](const std::string& file) {
      return folder_of(file) == folder_of(path) && stem_of(file) == stem_of(path);
    };
    needed += std::ranges::any_of(included, is_its_own) ? " || exit; " : "; ";
  }
  needed += formatted("ar qs ~/rest.a; {} -pthread{} ~/0.o ~/rest.a", recipe.tools[0],
                      flags_among(borrowed, "-fopenmp"));
  recipe.scripts.push_back({.command = needed + libraries + output, .leaves_out = true});
}

}  // namespace pedra::judge
