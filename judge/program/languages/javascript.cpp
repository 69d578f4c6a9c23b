#include "functions.h"
#include "judge/basics/files/paths.h"
#include "judge/basics/text/format.h"
#include "language.h"

namespace pedra::judge {
namespace {

void check_javascript(Recipe& recipe, const LooseFiles& /*files*/) {
  const std::string file = "./" + file_name(recipe.label);
  recipe.scripts = {{"node --check " + shell_word(file)}};
  // Node keeps to 1 MiB of the stack, and takes this option from no variable.
  recipe.launch = {"node", "--stack-size=65500", file};
}

void drive_javascript(Recipe& recipe, const Tree& /*sources*/, const Callee* callee) {
  if (callee == nullptr) return;
  std::vector<std::string> launch = recipe.launch;
  launch.insert(launch.end() - 1, add_driver_file(recipe, "driver.js"));
  // The student's own may say that every file is a module.
  recipe.added[path_in(recipe.folder, ".pedra-driver/package.json")].content = "{}";
  recipe.scripts = {{launch_driver(recipe, launch, *callee)}};
}

Calling calling_in_javascript() {
  using enum ValueType;
  return {{{string, "NAME"}, {strings, "NAME"}, {number, "NAME"}},
          {{number, "function NAME(...)"},
           {long_number, "function NAME(...)"},
           {truth, "function NAME(...)"},
           {string, "function NAME(...)"},
           {list, "function NAME(...)"}},
          drive_javascript};
}

// Left alone, Node sizes its heap by the machine, and stops at what it may not use.
std::vector<std::string> node_environment(const sandbox::Limits& limits) {
  return {
      formatted("NODE_OPTIONS=--max-old-space-size={}", limits.memory.count / 1024 * 3 / 4 / 1024),
      "UV_USE_IO_URING=0", "OPENSSL_CONF=/dev/null"};
}

std::vector<Need> javascript_needs() {
  using enum Need::Kind;
  return {{package,
           "Cannot find (?:module|package) "
           "'(prompt-sync|prompts|readline-sync|inquirer|lodash|underscore|"
           "chalk|colors|commander|yargs|minimist|mathjs|jest|mocha|chai)'",
           R"(["']$1["'])", "import '$1'"},
          {newer_version, R"([.](toReversed|toSorted|toSpliced|findLast)\b.* is not a function)",
           R"([.]$1\()", "[].$1(() => 0)"},
          {newer_version, R"((Object[.]groupBy|Map[.]groupBy|Array[.]fromAsync) is not a function)",
           "$1", "$1([], () => 0)"},
          {newer_version, R"([.](union|intersection|difference|isSubsetOf)\b.* is not a function)",
           R"(new Set\b)", "new Set().$1(new Set())"},
          {newer_version, "Cannot use import statement outside a module", "^import ",
           "import {execSync} from 'child_process'; "
           R"(execSync(`echo "import 'fs'" >probe.js && node probe.js`))"},
          {newer_version, "", "import[.]meta[.]main", "if (!import.meta.main) process.exit(1)"}};
}

}  // namespace

const ProgrammingLanguage& javascript_language() {
  static const ProgrammingLanguage row{.name = "javascript",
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
                                       .calling = calling_in_javascript(),
                                       .steady_options = {"--jitless", "--predictable"},
                                       .out_of_memory = "JavaScript heap out of memory",
                                       .too_deep = "Maximum call stack size exceeded",
                                       .error_line = "^[A-Za-z]*Error: .*",
                                       .missing_module = "Cannot find (?:module|package) '([^']+)'",
                                       .needs = javascript_needs(),
                                       .probe_command = "cat >probe.mjs && node probe.mjs"};
  return row;
}

}  // namespace pedra::judge
