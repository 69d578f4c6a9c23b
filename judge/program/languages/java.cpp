#include "judge/basics/files/paths.h"
#include "judge/basics/text/format.h"
#include "judge/basics/text/pattern.h"
#include "source_files.h"

namespace pedra::judge {
namespace {

// The outermost class around `main`, with its package.
std::string main_class(const std::vector<Token>& tokens, std::string name) {
  std::string package;
  int depth = 0;
  for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
    const std::string_view word = tokens[i].text;
    depth += word == "{" ? 1 : (word == "}" ? -1 : 0);
    if (word == "package") {
      while (++i < tokens.size() && tokens[i].text != ";") package += tokens[i].text;
      package += ".";
    } else if (word == "class" && depth == 0) {
      name = tokens[i + 1].text;
    } else if (word == "void" && tokens[i + 1].text == "main") {
      break;
    }
  }
  return package + name;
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
  const std::string own = group_of("^public +(final +)?class +([A-Za-z0-9_]+)", source, 2);
  return lower(own) == lower(stem) ? own : stem;
}

// Left alone, it sizes its heap by the machine and collects garbage only past our limit.
std::vector<std::string> java_environment(const sandbox::Limits& limits) {
  return {
      formatted("JAVA_TOOL_OPTIONS=-Xmx{}k -Xms4m -Xss32m -XX:+UseSerialGC -XX:-UsePerfData "
                "-XX:TieredStopAtLevel=1 -Djava.io.tmpdir=..",
                limits.memory.count / 1024 * 3 / 4)};
}

Text advice_on_java(std::string_view log) {
  const std::string name = group_of("should be declared in a file named ([^ ]+)", log);
  if (name.empty()) return {};
  return tr("Java needs a public class to be in a file of its own name: {}.", name);
}

bool has_instance_main(std::string_view log, const Tree& sources) {
  return has_match("Main method (not found|is not static)|or record expected", log) &&
         is_mentioned("void main(", sources) && !is_mentioned("static void main(String", sources);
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
      .noise = "Picked up JAVA_TOOL_OPTIONS:",
      .out_of_memory = "OutOfMemoryError: Java heap",
      .harmless_refusal = "socket",  // it looks for a network whenever it opens a file channel
      .advice = advice_on_java,
      .signs_of_age =
          {{"Java", "preview feature|use -source [0-9]+|UnsupportedClassVersionError"},
           {"Java", "(release version|source release:|target release:) [0-9]+"},
           {"Java",
            "symbol: +(method ((get|add|remove)(First|Last)|reversed|clamp)[(]|variable IO$)"}},
      .needs_newer = has_instance_main,
      .missing_library = {
          "error: package ((org|com|javafx|jakarta|lombok)[a-z0-9_.]*) does not exist"}};
  return row;
}

}  // namespace pedra::judge
