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

Text advice_on_python(std::string_view log) {
  if (!has_match("Missing parentheses in call to 'print'", log)) return {};
  return tr("This is Python 2, and the judge runs Python 3.");
}

// Python 3.12 allows in an f-string what was an error before. A real slip leaves a bracket open.
bool has_new_f_string(std::string_view log, const Tree& /*sources*/) {
  if (!has_match("SyntaxError: f-string.*(unmatched|expecting '[}]'|cannot include|unterminated)",
                 log))
    return false;
  const std::string line = group_of("^ +(.*(^|[^a-z])[fF][rR]?[\"'].*)", log);
  const auto count = [&](char letter) { return std::ranges::count(line, letter); };
  return count('{') == count('}') && count('[') == count(']') && count('(') == count(')');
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
      .other_launches = launches_as_a_module,
      .tracer = ProgrammingLanguage::Tracer::interpreter,
      .error_line = "^[A-Za-z]*Error: .*",
      .advice = advice_on_python,
      .signs_of_age = {{"Python", "^ +(type [A-Za-z_]+( ?[[].*])? = |(def|class) [A-Za-z_]+[[])"},
                       {"Python",
                        "(import name|has no attribute) '(batched|override|sumprod|fma|pairwise|"
                        "process_cpu_count|TypeIs|ReadOnly|Self|StrEnum)'"}},
      .needs_newer = has_new_f_string,
      .missing_library = {"No module named '([A-Za-z_0-9]+)"},
      .often_misspelled = {"math", "time", "random", "argparse", "resource", "sys"}};
  return row;
}

}  // namespace pedra::judge
