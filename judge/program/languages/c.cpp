#include <set>

#include "entry_points.h"
#include "judge/basics/files/paths.h"
#include "judge/basics/text/format.h"
#include "judge/basics/text/pattern.h"

namespace pedra::judge {
namespace {

constexpr const char* usual_cpp = " -std=gnu++20";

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

void compile_c(Recipe& recipe, const LooseFiles& files) {
  const Tree& sources = files.sources;
  const std::string& build_file = files.build_file;
  const auto needs_cpp = [&](const std::string& path) {
    // Only C++ has headers without an extension.
    return language_of(path) == &cpp_language() ||
           has_match("^ *# *include *<([a-z_]+|bits/stdc[+][+].h)>",
                     sources.at(path).content.substr(0, 2000));
  };
  const bool cpp = std::ranges::any_of(recipe.sources, needs_cpp);
  recipe.language = cpp ? &cpp_language() : &c_language();
  const std::string borrowed =
      build_file.empty() ? "" : with_plain_flags(sources.at(build_file).content);
  // A Makefile says how much to optimise, and we go no further.
  const std::string level = is_makefile(build_file) ? flags_among(borrowed, "-O[1-3s]?") : " -O2";
  recipe.optimised_by_us = !level.empty();
  const std::string flags =
      level + include_flags(recipe, sources) + flags_among(borrowed, "-D.+|-fopenmp") + " -pthread";
  // -fcommon: lecture code often defines its globals in a header.
  const std::string c = "cc" + flags + " -fcommon -x c";
  const std::string c_plus_plus = "c++" + flags + usual_cpp;
  const std::string output = " -lm -o " + file_argument("", files.executable);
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
  needed += formatted("ar qs ~/rest.a; {} -pthread{} ~/0.o ~/rest.a", cpp ? "c++" : "cc",
                      flags_among(borrowed, "-fopenmp"));
  recipe.scripts.push_back({.command = needed + libraries + output, .leaves_out = true});
}

// For a student's own -fsanitize. Looking for leaks needs ptrace.
std::vector<std::string> sanitizer_environment(const sandbox::Limits& /*limits*/) {
  return {"ASAN_OPTIONS=detect_leaks=0:quarantine_size_mb=16", "LSAN_OPTIONS=detect_leaks=0"};
}

Text advice_on_c(std::string_view log) {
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
  return {};
}

// What C and C++ have in common.
ProgrammingLanguage in_the_c_family(ProgrammingLanguage row) {
  row.family = "c";
  row.highlighted_as = "cpp";
  row.kind = ProgrammingLanguage::Kind::c_family;
  row.needs_utf8 = [](std::string_view) { return false; };
  row.imports = ProgrammingLanguage::Imports::by_file;
  row.reference = R"((include *)([<"][^>"]+[>"]))";
  row.builds_neighbours = true;
  row.complete = compile_c;
  row.tracer = ProgrammingLanguage::Tracer::compiler;
  return row;
}

}  // namespace

// The student's compiler may be older or newer than ours, and neither is a fault of theirs. GCC 14
// made errors of six warnings, and GCC 15 takes C23 for granted.
const ProgrammingLanguage& c_language() {
  static const ProgrammingLanguage row = in_the_c_family(
      {.name = "c",
       .title = "C",
       .extensions = {".c"},
       .headers = {".h"},
       .tools = {{"cc", "gcc"}},
       .dialects = {{.only_after = "[.][cCh]:[0-9:]+ error: (.*[^]]|.*[[]-W[^e].*)$",
                     .c_flags =
                         "-std=gnu17 -Wno-implicit-function-declaration -Wno-implicit-int "
                         "-Wno-int-conversion -Wno-incompatible-pointer-types -Wno-return-mismatch "
                         "-Wno-return-type -Wno-declaration-missing-parameter-type"},
                    {.only_after = "conflicting types for .*(getline|index|strdup)",
                     .c_flags = "-std=c99"},
                    {.only_after = "error: .*[^a-z_](bool|true|false|nullptr)[^a-z_]",
                     .c_flags = "-std=gnu2x -include stdbool.h -Dnullptr=((void*)0)"}},
       .main_file = "main.c",
       .trivial_program = "#include <stdio.h>\nint main(void) { return 0; }\n",
       .environment = sanitizer_environment,
       .advice = advice_on_c,
       .signs_of_age =
           {{"GCC", "(unrecognized command.line option|invalid value) .*-std="},
            {"GCC", "fatal error: '?std(bit|ckdint)[.]h|error: [^ ]*constexpr[^ ]* undeclared"},
            {"libc", "(undefined reference to|error:) [^a-z]*strl(cpy|cat)[^a-z_]"}},
       .missing_library = {"cannot find -l([A-Za-z0-9_]+)"},
       .often_misspelled = {"stdio.h", "stdlib.h", "string.h", "math.h", "time.h", "stdbool.h",
                            "stdint.h", "ctype.h", "limits.h", "unistd.h", "pthread.h"}});
  return row;
}

const ProgrammingLanguage& cpp_language() {
  // Each version of the library includes less.
  static const std::string headers =
      " -include cstdint -include algorithm -include limits -include memory";
  static const ProgrammingLanguage row = in_the_c_family(
      {.name = "c++",
       .title = "C++",
       .extensions = {".cpp", ".cc", ".cxx", ".c++"},
       .headers = {".hpp", ".hh", ".hxx"},
       .tools = {{"c++", "g++"}},
       .usual_dialect = usual_cpp,
       .dialects = {{.only_after = "error: .*(member|declared|only available|name a type)",
                     .cpp_flags = "-std=gnu++2b" + headers},
                    {.only_after = "error: .*(ambiguous|redeclared|not allow|expected)",
                     .cpp_flags = "-std=gnu++14" + headers}},
       .main_file = "main.cpp",
       .trivial_program = "#include <cstdio>\nint main() {}\n",
       .signs_of_age = {
           {"GCC", "fatal error: '?(format|print|generator|expected|mdspan|flat_map|flat_set)[:']"},
           {"GCC",
            "[^a-z_](fold_left|enumerate|zip|to)[^a-z_ ]+ is not a member of [^ ]*std::ranges"}}});
  return row;
}

}  // namespace pedra::judge
