#include "functions.h"
#include "judge/basics/files/paths.h"
#include "judge/basics/text/pattern.h"
#include "language.h"

namespace pedra::judge {
namespace {

// It can be told another encoding, in a comment.
bool declares_no_encoding(std::string_view source) {
  return !contains(source.substr(0, 200), "coding");
}

// A Python file beside an archive is most often a script that plots the report's graphs.
bool takes_arguments_and_plots_nothing(std::string_view source) {
  return (contains(source, "argv") || contains(source, "argparse")) && !contains(source, "plot");
}

void check_python(Recipe& recipe, const LooseFiles& /*files*/) {
  const std::string file = "./" + file_name(recipe.label);
  recipe.scripts = {{"python3 -I -m py_compile " + shell_word(file)}};
  recipe.launch = {"python3", file};
}

void drive_python(Recipe& recipe, const Tree& /*sources*/, const Callee* callee) {
  if (callee == nullptr) return;
  const std::string driver = add_driver_file(recipe, "driver.py");
  recipe.scripts.front().command +=
      " && " + launch_driver(recipe, {"python3", driver, recipe.launch.back()}, *callee);
}

Calling calling_in_python() {
  using enum ValueType;
  return {{{string, "NAME: str"}, {strings, "NAME: list[str]"}, {number, "NAME: int"}},
          {{number, "def NAME(...) -> int"},
           {long_number, "def NAME(...) -> int"},
           {truth, "def NAME(...) -> bool"},
           {string, "def NAME(...) -> str"},
           {list, "def NAME(...) -> list[int]"}},
          drive_python};
}

std::vector<std::string> python_environment(const sandbox::Limits& /*limits*/) {
  return {"PYTHONDONTWRITEBYTECODE=1", "PYTHONHASHSEED=0"};
}

// A file in a package must be started as a module, from above the package.
std::vector<Launch> launches_as_a_module(const std::string& main, const Tree& sources) {
  constexpr std::size_t most_folders = 5;
  const auto words_for = [](const std::string& path) -> std::vector<std::string> {
    return {"python3", "-m", replaced(path.substr(0, path.size() - 3), "/", ".")};
  };
  std::vector<Launch> launches;
  for (std::string folder = folder_of(main); !folder.empty() && launches.size() < most_folders;) {
    folder = folder_of(folder);
    launches.push_back({folder, words_for(seen_from(folder, main))});
  }
  // The package's own folder is gone if it was all that an archive held.
  for (const auto& match :
       matches_of("^ *(from|import) +([A-Za-z_0-9]*)([.]| +import +)([A-Za-z_0-9]+| +import)",
                  sources.at(main).content)) {
    const std::string package = match[2].empty() ? "package" : match[2];
    const bool is_at_the_top = sources.contains(match[4] + ".py") || sources.contains(match[4]);
    if (match[2].empty() ? depth_of(main) > 0 : !is_at_the_top) continue;
    launches.push_back({"", words_for(package + "/" + main), package});
    break;
  }
  return launches;
}

std::vector<Launch> other_python_launches(const std::string& main, const Tree& sources) {
  std::vector<Launch> launches = launches_as_a_module(main, sources);
  // Since Python 3.14 a new process comes from a server with a socket, which the sandbox refuses.
  if (is_mentioned("multiprocessing", sources) || is_mentioned("ProcessPoolExecutor", sources)) {
    launches.push_back({folder_of(main),
                        {"python3", "-c",
                         "import multiprocessing, runpy, sys; multiprocessing.set_start_method("
                         "'fork'); del sys.argv[0]; runpy.run_path(sys.argv[0], {}, '__main__')",
                         "./" + file_name(main)}});
  }
  return launches;
}

Text advice_on_python(std::string_view log) {
  if (!has_match("Missing parentheses in call to 'print'", log)) return {};
  return tr("This is Python 2, and the judge runs Python 3.");
}

// The standard library's `names` came in the same version as what `probe` imports.
Need new_python_names(const std::string& names, const std::string& probe) {
  return {Need::Kind::newer_version,
          R"((?:cannot import name|module '\w+' has no attribute) '()" + names + ")'", R"(\b$1\b)",
          probe};
}

std::vector<Need> python_needs() {
  using enum Need::Kind;
  return {
      {package,
       "No module named '(numpy|scipy|pandas|matplotlib|seaborn|sympy|numba|psutil|memory_profiler|"
       "tqdm|regex|networkx|sortedcontainers|more_itertools|bitarray|ahocorasick|Bio|pytest|"
       "colorama|termcolor|rich|tabulate|click|typer|typing_extensions|loguru|yaml|PIL|tkinter)'"
       R"(\s*\z)",  // the last complaint, and not one that the program outlived
       R"(\b(import|from) .*\b$1\b)", "import $1"},
      {refused, "multiprocessing/(forkserver|managers)[.]py", "multiprocessing|ProcessPoolExecutor",
       "import socket; socket.socket(socket.AF_UNIX)"},
      new_python_names("pairwise|Self|StrEnum", "from typing import Self"),
      new_python_names("batched|override|sumprod", "from itertools import batched"),
      new_python_names("fma|process_cpu_count|TypeIs|ReadOnly", "from math import fma"),
      {newer_version, "SyntaxError", R"(^ *(type \w+( ?\[.*\])? = |(def|class) \w+\[))",
       "type Number = int"},
      // A quote or a backslash between an f-string's braces. A slip leaves the brace open.
      {newer_version, R"(\{[^{}\n]*["'\\][^{}\n]*\}.*\n(.*\n)?SyntaxError: f-string)",
       R"(\b[fF][rR]?"")", R"(f"{"a"}")"},
      // An annotation that names a class before it is defined.
      {newer_version, R"(NameError: name '([A-Z]\w*)')",
       R"((-> |[(,] ?\w+ ?: ?|^ +\w+ ?: ?)[\w\[\], |]*\b$1\b[\w\[\], |]*($|[:=)]))",
       "def f(x: Later): pass"},
      {newer_version, "multiple exception types must be parenthesized", R"(\bexcept \w+,)",
       "try: pass\nexcept OSError, KeyError: pass"}};
}

}  // namespace

const ProgrammingLanguage& python_language() {
  static const ProgrammingLanguage row{
      .name = "python",
      .title = "Python",
      .kind = ProgrammingLanguage::Kind::script,
      .extensions = {".py"},
      .tools = {{"python3", "python3"}},
      .commands = {"python3", "python"},
      .shebang = "py",
      .has_hash_comments = true,
      .needs_utf8 = declares_no_encoding,
      .package_file = "__init__.py",
      .never_built = "__init__.py",
      .main_guard = "__main__",
      .may_be_the_program = takes_arguments_and_plots_nothing,
      // After a byte-order mark or before a CR, a "#!" line does not work.
      .unnamed_script = "^(.{0,3}#!.*python|import sys$)",
      .complete = check_python,
      .main_file = "main.py",
      .environment = python_environment,
      .other_launches = other_python_launches,
      .calling = calling_in_python(),
      .tracer = ProgrammingLanguage::Tracer::interpreter,
      .too_deep = "maximum recursion depth exceeded",
      .deep_calls = "Previous line repeated 99[0-9] more times",  // it lists the last 1,000 calls
      .error_line = "^[A-Za-z]*Error: .*",
      .advice = advice_on_python,
      .missing_module = R"(No module named '([\w.]+)'.*\s*\z)",
      .needs = python_needs(),
      .probe_command = "python3 -"};
  return row;
}

}  // namespace pedra::judge
