#include "languages.h"

#include "judge/basics/files/paths.h"
#include "judge/basics/text/format.h"
#include "judge/basics/text/pattern.h"
#include "sources.h"

namespace pedra::judge {
namespace {

// In the folder of `path` or above it. Empty if there is none.
std::string file_above(const std::string& path, const std::string& name, const Tree& sources) {
  for (std::string folder = folder_of(path);; folder = folder_of(folder)) {
    if (sources.contains(path_in(folder, name))) return path_in(folder, name);
    if (folder.empty()) return "";
  }
}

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

void compile_java(Recipe& recipe, const Tree& sources) {
  const std::string name = main_class(tokens_in(sources, recipe.label), stem_of(recipe.label));
  // Up from the folders of the package.
  const std::string package = "/" + folder_of(replaced(name, ".", "/"));
  if (("/" + recipe.folder).ends_with(package))
    recipe.folder.resize(recipe.folder.size() - std::min(package.size(), recipe.folder.size()));
  std::string command = "javac -encoding UTF-8 -d .";
  for (const std::string& path : recipe.sources)
    command += " " + file_argument(recipe.folder, path);
  recipe.tools = {"javac", "java"};
  recipe.scripts = {{command}};
  recipe.launch = {"java", "-cp", "./", name};
}

// Cargo is not needed, since no crate could be downloaded anyway.
void compile_rust(Recipe& recipe, const std::string& executable, const Tree& sources) {
  const std::string manifest = file_above(recipe.label, "Cargo.toml", sources);
  const std::string library = file_above(recipe.label, "lib.rs", sources);
  std::string command = "rustc -O --edition 2021 ";
  if (!manifest.empty() && !library.empty()) {
    const std::string name = replaced(
        group_of(R"(^name *= *"([A-Za-z0-9_-]+))", sources.at(manifest).content), "-", "_");
    command =
        formatted("{0}--crate-type lib --crate-name {1} {2} --out-dir ~ && {0}-L ~ --extern {1} ",
                  command, shell_word(name), file_argument(recipe.folder, library));
    recipe.sources = with_imports(sources, {recipe.label, library});
  }
  command += formatted("--crate-name program {} -o {}", file_argument(recipe.folder, recipe.label),
                       file_argument("", executable));
  recipe.tools = {"rustc", "cc"};
  recipe.scripts = {{command},
                    {replaced(command, "--edition 2021", "--edition 2015"), "keyword|E0782"}};
  recipe.launch = {"./" + executable};
}

void compile_go(Recipe& recipe, const std::string& executable, const Tree& sources) {
  // A file called copy.go may well be needed.
  std::erase_if(recipe.sources, [&](const std::string& path) {
    return is_copy(path) && !is_copy(recipe.label) && !is_one_of(stem_of(path), {"copy", "copia"});
  });
  std::string command = "go build -o " + file_argument("", executable);
  for (const std::string& path : recipe.sources) {
    if (folder_of(path) == recipe.folder) command += " " + file_argument(recipe.folder, path);
  }
  const std::string offline =
      "export GOTOOLCHAIN=local GOPROXY=off GOFLAGS=-mod=mod CGO_ENABLED=0; ";
  recipe.tools = {"go"};
  recipe.scripts = {{offline + command}};
  recipe.launch = {"./" + executable};
  // `go mod init` asks for the student's own version, which few programs need.
  if (const std::string module = file_above(recipe.label, "go.mod", sources); !module.empty()) {
    const std::string ours =
        R"(sed -i "/^toolchain /d; s/^go .*/go $(go env GOVERSION | cut -c3-6)/" )";
    recipe.scripts.push_back(
        {offline + ours + file_argument(recipe.folder, module) + " && " + command, "go[.]mod"});
  }
}

}  // namespace

void compile_other_language(Recipe& recipe, const std::string& executable, const Tree& sources) {
  if (recipe.method == "java") return compile_java(recipe, sources);
  if (recipe.method == "rust") return compile_rust(recipe, executable, sources);
  if (recipe.method == "go") return compile_go(recipe, executable, sources);
  const bool python = recipe.method == "python";
  const std::string file = "./" + file_name(recipe.label);
  recipe.tools = {python ? "python3" : "node"};
  recipe.scripts = {{(python ? "python3 -I -m py_compile " : "node --check ") + shell_word(file)}};
  recipe.launch = {recipe.tools[0], file};
}

}  // namespace pedra::judge
