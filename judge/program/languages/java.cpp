#include "functions.h"
#include "judge/basics/files/paths.h"
#include "judge/basics/text/format.h"
#include "judge/basics/text/pattern.h"
#include "source_files.h"

namespace pedra::judge {
namespace {

// The outermost type around `main`, with its package. With none around it, the file is the class.
std::string main_class(const std::vector<Token>& tokens, const std::string& file_stem) {
  std::string package;
  std::string type = file_stem;
  int depth = 0;
  for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
    const std::string_view word = tokens[i].text;
    if (word == "{") ++depth;
    if (word == "}") --depth;
    if (word == "package") {
      while (++i < tokens.size() && tokens[i].text != ";") package += tokens[i].text;
      package += ".";
    } else if (depth == 0 && std::ranges::count(java_language().type_keywords, word) > 0) {
      type = tokens[i + 1].text;
    } else if (word == "void" && tokens[i + 1].text == "main") {
      return depth == 0 ? file_stem : package + type;
    }
  }
  return package + type;
}

void compile_java(Recipe& recipe, const LooseFiles& files) {
  const std::string name =
      main_class(tokens_in(files.sources, recipe.label), stem_of(recipe.label));
  // Up from the folders of the package.
  const std::string package = "/" + folder_of(replaced(name, ".", "/"));
  if (("/" + recipe.folder).ends_with(package))
    recipe.folder.resize(recipe.folder.size() - std::min(package.size(), recipe.folder.size()));
  std::string command = "javac -encoding UTF-8 -d .";
  for (const std::string& path : recipe.sources)
    command += " " + file_argument(recipe.folder, path);
  recipe.scripts = {{command}};
  recipe.launch = {"java", "-cp", "./", name};
}

// Windows takes main.java for Main.java.
std::string stem_of_public_class(const std::string& stem, std::string_view source,
                                 const Tree& /*files*/) {
  const std::string own =
      group_of(R"(^public +(?:final +)?(?:class|interface|record) +(\w+))", source);
  return lower(own) == lower(stem) ? own : stem;
}

// As sites that ask for a function allow: with no imports, and in a file of any name.
std::string with_what_it_lacks(std::string source, const std::string& stem) {
  const std::string own = group_of(R"(^public class (\w+))", source);
  if (!own.empty() && own != stem) source = replaced(source, "public class " + own, "class " + own);
  const bool lacks_imports = !has_match(R"(^\s*(import|package) )", source) &&
                             has_match(R"(\b(\w*List|\w*Map|\w*Set|Arrays)\b)", source);
  return lacks_imports ? "import java.util.*; " + source : source;
}

void drive_java(Recipe& recipe, const Tree& sources, const Callee* callee) {
  const std::string stem = stem_of(recipe.label);
  recipe.added[recipe.label].content = with_what_it_lacks(sources.at(recipe.label).content, stem);
  if (callee == nullptr) return;
  std::string owner = recipe.launch.back();
  if (!callee->scopes.empty()) owner.resize(owner.rfind('.') + 1);
  for (const Callee::Scope& scope : callee->scopes)
    owner += (&scope == callee->scopes.data() ? "" : "$") + scope.name;
  recipe.scripts.front().command +=
      " " + add_driver_file(recipe, "PedraDriver.java") + " && " +
      launch_driver(recipe, {"java", "-cp", "./", "PedraDriver", owner}, *callee);
}

Calling calling_in_java() {
  using enum ValueType;
  return {{{string, "String NAME"}, {strings, "String[] NAME"}, {number, "int NAME"}},
          {{number, "class Solution { static int NAME(...) }"},
           {long_number, "class Solution { static long NAME(...) }"},
           {truth, "class Solution { static boolean NAME(...) }"},
           {string, "class Solution { static String NAME(...) }"},
           {list, "class Solution { static int[] NAME(...) }"}},
          drive_java};
}

// Left alone, it sizes its heap by the machine and collects garbage only past our limit. The main
// thread's stack is made by the launcher, which reads a variable of its own.
std::vector<std::string> java_environment(const sandbox::Limits& limits) {
  const std::uint64_t kibibytes = limits.memory.count / 1024;
  constexpr std::uint64_t largest_stack = 1U << 20U;
  return {formatted("JAVA_TOOL_OPTIONS=-Xmx{}k -Xms4m -XX:+UseSerialGC -XX:-UsePerfData "
                    "-XX:TieredStopAtLevel=1 -Djava.io.tmpdir=..",
                    kibibytes * 3 / 4),
          formatted("JDK_JAVA_OPTIONS=-Xss{}k", std::min(kibibytes / 4, largest_stack))};
}

Text advice_on_java(std::string_view log) {
  const std::string name = group_of("should be declared in a file named ([^ ]+)", log);
  if (name.empty()) return {};
  return tr("Java needs a public class to be in a file of its own name: {}.", name);
}

std::vector<Need> java_needs() {
  using enum Need::Kind;
  const std::string java_21 = "class Main { int last = java.util.List.of(1).getLast(); }";
  const std::string java_25 = "import module java.base; void main() { IO.println(List.of()); }";
  return {
      {package,
       R"(package ((?:org[.](?:junit|apache|jetbrains|json)|com[.]google|javafx|lombok)[\w.]*) does)",
       "import (static )?$1", "import $1.*; class Main {}"},
      {newer_version,
       R"(method ((?:get|add|remove)(?:First|Last)|reversed)\(.*\n.*location: .*(List|Set|Map|Deque))",
       R"([.]$1\()", java_21},
      {newer_version, R"(method clamp\(.*\n.*location: class Math)", "Math[.]clamp", java_21},
      {newer_version, "error: .* preview feature", "", java_25},
      {newer_version, "error", R"(^ *import module |\bIO[.](print|read))", java_25},
      {newer_version, "Main method (not found|is not static)|or record expected",
       R"((^|[;{}]) *(public )?void main ?\(|void main ?\(\))", java_25}};
}

}  // namespace

const ProgrammingLanguage& java_language() {
  static const ProgrammingLanguage row{
      .name = "java",
      .title = "Java",
      .extensions = {".java"},
      .tools = {{"javac", "default-jdk-headless"}, {"java", "default-jdk-headless"}},
      .commands = {"java"},
      .imports = ProgrammingLanguage::Imports::by_mention,
      .type_keywords = {"class", "interface", "enum", "record"},
      .proper_stem = stem_of_public_class,
      .complete = compile_java,
      .main_file = "Main.java",
      .trivial_program = "class A {}\n",
      .environment = java_environment,
      .online_judge = "_JAVA_OPTIONS=-DONLINE_JUDGE=true",
      .calling = calling_in_java(),
      .steady_options = {"-Xint"},
      .noise = {"Picked up JAVA_TOOL_OPTIONS:", "Picked up _JAVA_OPTIONS:",
                "NOTE: Picked up JDK_JAVA_OPTIONS:"},
      .out_of_memory = "OutOfMemoryError: Java heap",
      .too_deep = "java.lang.StackOverflowError",
      .harmless_refusal = "socket",  // it looks for a network whenever it opens a file channel
      .advice = advice_on_java,
      .missing_module = R"(error: package ([\w.]+) does not exist)",
      .needs = java_needs(),
      .probe_command = "cat >Main.java && javac Main.java"};
  return row;
}

}  // namespace pedra::judge
