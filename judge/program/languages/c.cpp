#include <set>

#include "entry_points.h"
#include "functions.h"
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

bool needs_cpp(const std::string& path, const Tree& sources) {
  // Only C++ has headers without an extension.
  return language_of(path) == &cpp_language() ||
         has_match("^ *# *include *<([a-z_]+|bits/stdc[+][+].h)>",
                   sources.at(path).content.substr(0, 2000));
}

// The commands for loose files.
struct CCommands {
  const Recipe& recipe;
  const LooseFiles& files;
  std::string flags;
  std::string output = " -lm -o " + file_argument("", files.executable);

  bool any_needs_cpp(const std::vector<std::string>& paths) const {
    return std::ranges::any_of(
        paths, [&](const std::string& path) { return needs_cpp(path, files.sources); });
  }

  std::string arguments(const std::vector<std::string>& paths) const {
    std::string words;
    for (const std::string& path : paths) words += " " + file_argument(recipe.folder, path);
    return words;
  }

  // -fcommon: lecture code often defines its globals in a header.
  std::string compile(const std::vector<std::string>& paths) const {
    return (any_needs_cpp(paths) ? "c++" + flags + usual_cpp : "cc" + flags + " -fcommon -x c") +
           arguments(paths);
  }

  // Of an archive, the linker takes only the members that are needed, and the first of two alike.
  std::string link_what_is_needed(const std::vector<std::string>& paths,
                                  const std::vector<std::string>& included) const {
    std::string command = compile({paths.front()}) + " -c -o ~/0.o || exit; ";
    for (std::size_t i = 1; i < paths.size(); ++i) {
      // An old copy must not stand in for a file that fails to compile.
      if (is_copy(paths[i]) && has_original(paths[i], paths)) continue;
      command += formatted("{0} -c -o ~/{1}.o && ar qs ~/rest.a ~/{1}.o{2}; ", compile({paths[i]}),
                           i, std::ranges::count(included, paths[i]) > 0 ? " || exit" : "");
    }
    const auto with_extension = [&](std::string_view extension) {
      return arguments(paths_where(
          files.sources, [&](const std::string& path) { return extension_of(path) == extension; }));
    };
    return command + formatted("ar qs ~/rest.a{}; {}{} ~/0.o ~/rest.a{}", with_extension(".o"),
                               any_needs_cpp(paths) ? "c++" : "cc", flags, with_extension(".a"));
  }
};

void compile_c(Recipe& recipe, const LooseFiles& files) {
  const Tree& sources = files.sources;
  const std::string borrowed =
      files.build_file.empty() ? "" : with_plain_flags(sources.at(files.build_file).content);
  // A Makefile says how much to optimise, and we go no further.
  const std::string level =
      is_makefile(files.build_file) ? flags_among(borrowed, "-O[1-3s]?") : " -O2";
  recipe.optimised_by_us = !level.empty();
  const CCommands commands{recipe, files,
                           level + include_flags(recipe, sources) +
                               flags_among(borrowed, "-D.+|-fopenmp") + " -pthread"};
  const std::string libraries = flags_among(borrowed, "-l[a-z][a-z0-9_]*");

  // A module whose header nothing here includes is probably another program's, so it goes last.
  std::vector<std::string> all = recipe.sources;
  const std::vector<std::string> included = with_included_modules(sources, {recipe.label}, all);
  const std::vector<std::string> headers = paths_where(sources, is_header);
  const auto is_included = [&](const std::string& path) {
    return std::ranges::count(included, path) > 0;
  };
  const auto is_spare = [&](const std::string& path) {
    return !is_included(path) && has_header_of(path, headers);
  };
  std::ranges::stable_sort(all.begin() + 1, all.end(), {}, [&](const std::string& path) {
    const bool is_in_build_file =
        contains(borrowed, file_name(path)) || contains(borrowed, stem_of(path) + ".o");
    return std::tuple(!is_included(path), !is_in_build_file, is_spare(path));
  });
  std::erase_if(recipe.sources, is_spare);
  recipe.language = commands.any_needs_cpp(recipe.sources) ? &cpp_language() : &c_language();

  const std::string together = commands.compile(recipe.sources);
  recipe.scripts = {{together + libraries + commands.output}};
  if (!libraries.empty()) recipe.scripts.push_back({together + commands.output, "cannot find -l"});
  recipe.scripts.push_back(
      {.command = commands.link_what_is_needed(all, included) + libraries + commands.output,
       .only_after = recipe.sources.size() > 1 ? "" : "undefined reference",
       .expected = recipe.sources});
}

std::vector<std::string> c_environment(const sandbox::Limits& /*limits*/) {
  // For a student's own -fsanitize. Looking for leaks needs ptrace.
  return {"ASAN_OPTIONS=detect_leaks=0:quarantine_size_mb=16", "LSAN_OPTIONS=detect_leaks=0",
          // Otherwise its CPU time depends on the machine's cores, and on what else they are doing.
          "OMP_WAIT_POLICY=passive", "OMP_NUM_THREADS=2"};
}

// Of the headers that `names` matches.
Need header_need(Need::Kind kind, const std::string& names) {
  return {kind, "fatal error: '?(" + names + ")[:']", "include *[<\"]$1", "#include <$1>"};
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

// compiler.sh uses it. Clang's would be tied to the folder that it was made in.
CachedLibrary contest_header() {
  return {
      "bits/stdc++.h",
      R"(^[cg]\+\+(-\d\d)?)"
      R"((,(-O[0-3s]?|-g|-std=(c|gnu)\+\+\d\w|-pthread|-fopenmp|-fno-unreachable-traps)){0,6}$)",
      R"(mkdir files
             printf '#ifdef __clang__\n#error\n#else\n#include <bits/stdc++.h>\n#endif\n' >files/pedra-stdc++.h
             "$@" -MD -MF inputs -x c++-header files/pedra-stdc++.h
             echo /usr/include /usr/local/include >>inputs)"};
}

void drive_c(Recipe& recipe, const Tree& sources, const Callee* callee) {
  const std::string start =
      callee == nullptr ? " -Wl,--wrap=main,--defsym=__wrap_main=_start" : " -Wl,--wrap=main";
  const std::string headers = " -include " + add_driver_file(recipe, "headers.c");
  for (Script& script : recipe.scripts) script.c_flags = script.cpp_flags = start;
  recipe.scripts.push_back(
      {.command = recipe.scripts.front().command,
       .only_after = "error: .*(declared|name a type|unknown type name|not a member of .*std)",
       .c_flags = start + headers,
       .cpp_flags = start + headers});
  if (callee == nullptr) return;
  std::vector<std::string> flags;
  if (recipe.language == &cpp_language()) flags.emplace_back("cpp");
  if (flags.empty() || (!callee->declared.empty() &&
                        has_match(R"(^int .*[*\[])", joined(callee->declared.back(), " "))))
    flags.emplace_back("fills_an_array");
  recipe.added[recipe.label].content =
      sources.at(recipe.label).content + "\n" + filled_driver("driver.c", *callee, flags);
}

Calling calling_in_c() {
  using enum ValueType;
  return {{{string, "const char *NAME"},
           {strings, "const char *NAME[], int pattern_count"},
           {number, "int NAME"}},
          {{number, "int NAME(...)"},
           {long_number, "long long NAME(...)"},
           {truth, "bool NAME(...)"},
           {string, "char *NAME(...)"},
           {list, "int NAME(..., int *result)"}},
          drive_c};
}

Calling calling_in_cpp() {
  using enum ValueType;
  return {{{string, "const std::string &NAME"},
           {strings, "const std::vector<std::string> &NAME"},
           {number, "int NAME"}},
          {{number, "int NAME(...)"},
           {long_number, "long long NAME(...)"},
           {truth, "bool NAME(...)"},
           {string, "std::string NAME(...)"},
           {list, "std::vector<int> NAME(...)"}},
          drive_c};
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
  row.dialects.push_back({.only_after = "undefined reference to .(omp|GOMP)_",
                          .c_flags = "-fopenmp",
                          .cpp_flags = "-fopenmp"});
  row.needs.push_back(header_need(
      Need::Kind::package, "(gmp|gmpxx|mpfr|mpi|omp|zlib|n?curses|glib|pcre2?|sqlite3|check)[.]h"));
  // One header shows whether a library is there, so a slip in the name of another is no lack.
  for (const std::string header :
       {"boost/config.hpp", "gsl/gsl_math.h", "gtest/gtest.h", "benchmark/benchmark.h",
        "CUnit/Basic.h", "fmt/core.h", "tbb/tbb.h", "openssl/sha.h", "readline/history.h",
        "SDL2/SDL.h", "nlohmann/json.hpp"}) {
    row.needs.push_back(header_need(Need::Kind::package, folder_of(header) + R"(/[\w./]+)"));
    row.needs.back().probe = "#if !__has_include(<" + header + ">)\n#error\n#endif";
  }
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
       .dialects =
           {{.only_after = "[.][cCh]:[0-9:]+ error: (.*[^]]|.*[[]-W[^e].*)$",
             .c_flags = "-std=gnu17 -Wno-implicit-function-declaration -Wno-implicit-int "
                        "-Wno-int-conversion -Wno-incompatible-pointer-types -Wno-return-mismatch "
                        "-Wno-return-type -Wno-declaration-missing-parameter-type"},
            {.only_after = "conflicting types for .*(getline|index|strdup)", .c_flags = "-std=c99"},
            {.only_after = "error: .*\\b(bool|true|false|nullptr)\\b",
             .c_flags = "-include stdbool.h -Dnullptr=((void*)0)"},
            {.only_after = "error: .*\\b(constexpr|static_assert|auto|missing terminating)\\b",
             .c_flags = "-std=gnu2x"}},
       .main_file = "main.c",
       .trivial_program = "#include <stdio.h>\nint main(void) { return 0; }\n",
       .environment = c_environment,
       .calling = calling_in_c(),
       .noise = {"cc1: note: unrecognized command-line option"},
       .advice = advice_on_c,
       .needs = {header_need(Need::Kind::newer_version, "stdbit[.]h|stdckdint[.]h"),
                 {Need::Kind::newer_version, "error: .*\\bconstexpr\\b", "\\bconstexpr\\b",
                  "constexpr int one = 1;"},
                 {Need::Kind::newer_version, "\\b(strlcpy|strlcat)\\b", "\\b$1\\b",
                  "#include <string.h>\nvoid *function = $1;"}},
       .probe_command = "cc -std=gnu2x -fsyntax-only -x c -"});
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
       .cached = contest_header(),
       .main_file = "main.cpp",
       .trivial_program = "#include <cstdio>\nint main() {}\n",
       .calling = calling_in_cpp(),
       .needs = {{Need::Kind::newer_version,
                  R"(\b(format|print|println)\W+ (?:is not a member|was not declared))",
                  R"(\b$1 ?\("")", "#include <bits/stdc++.h>\nusing std::$1;"},
                 header_need(Need::Kind::newer_version,
                             "format|print|generator|expected|mdspan|flat_map|flat_set"),
                 {Need::Kind::newer_version,
                  "\\b(enumerate|zip|slide|chunk|stride|adjacent)\\W+ is not a member of \\W*std::",
                  "views::$1\\b", "#include <ranges>\nusing std::views::$1;"},
                 {Need::Kind::newer_version,
                  "\\b(fold_left|to|contains|starts_with)\\W+ is not a member of \\W*std::ranges",
                  "ranges::$1\\b", "#include <bits/stdc++.h>\nusing std::ranges::$1;"}},
       .probe_command = "c++ -std=gnu++2b -fsyntax-only -x c++ -"});
  return row;
}

}  // namespace pedra::judge
