#include "judge/basics/files/paths.h"
#include "judge/basics/text/format.h"
#include "language.h"

namespace pedra::judge {
namespace {

void check_javascript(Recipe& recipe, const LooseFiles& /*files*/) {
  const std::string file = "./" + file_name(recipe.label);
  recipe.scripts = {{"node --check " + shell_word(file)}};
  recipe.launch = {"node", file};
}

// Left alone, Node sizes its heap by the machine, and stops at what it may not use.
std::vector<std::string> node_environment(const sandbox::Limits& limits) {
  return {
      formatted("NODE_OPTIONS=--max-old-space-size={}", limits.memory.count / 1024 * 3 / 4 / 1024),
      "UV_USE_IO_URING=0", "OPENSSL_CONF=/dev/null"};
}

}  // namespace

const ProgrammingLanguage& javascript_language() {
  static const ProgrammingLanguage row{
      .name = "javascript",
      .title = "JavaScript",
      .kind = ProgrammingLanguage::Kind::script,
      .extensions = {".js", ".mjs", ".cjs"},
      .tools = {{"node", "nodejs"}},
      .commands = {"node"},
      .shebang = "node",
      .imports = ProgrammingLanguage::Imports::by_path,
      .package_file = "index.js",
      .main_guard = "require.main",
      .arguments_word = "argv",
      .reference = R"((require[(]|from )(["'][.][^"']+["']))",
      .complete = check_javascript,
      .main_file = "main.js",
      .environment = node_environment,
      .out_of_memory = "JavaScript heap out of memory",
      .error_line = "^[A-Za-z]*Error: .*",
      .signs_of_age =
          {{"Node.js",
            "(toReversed|toSorted|toSpliced|findLast|groupBy|fromAsync) is not a function"},
           {"Node.js", "Cannot use import statement outside a module"}},
      .missing_library = {"Cannot find (module|package) '([@a-z][-a-z0-9_/]*)'"},
      .often_misspelled = {"fs", "path"}};
  return row;
}

}  // namespace pedra::judge
