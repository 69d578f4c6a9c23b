#include "functions.h"
#include "judge/basics/files/paths.h"
#include "source_files.h"

namespace pedra::judge {
namespace {

constexpr const char* offline_go =
    "export GOTOOLCHAIN=local GOPROXY=off GOFLAGS=-mod=mod CGO_ENABLED=0; ";

// Go must write to its cache, so it gets one of its own, with links to ours.
constexpr const char* link_go_cache = R"(
    if [ -f "${PEDRA_CACHE:-/dev/null/},go/stamp" ]; then
      echo used go >.pedra-cache
      cp -Rs "$PEDRA_CACHE,go/files" ~/go-cache && export GOCACHE=~/go-cache || exit
    elif [ -d "${PEDRA_CACHE%/*}" ]; then
      echo wanted go >.pedra-cache
    fi; )";

CachedLibrary usual_go_packages() {
  return {"package main", "^go$",
          std::string(offline_go) +
              "GOCACHE=$PWD/files go build bufio bytes fmt io/ioutil log math os sort strconv "
              "strings time; rm -f files/README files/trim.txt"};
}

void compile_go(Recipe& recipe, const LooseFiles& files) {
  // A file called copy.go may well be needed.
  std::erase_if(recipe.sources, [&](const std::string& path) {
    return is_copy(path) && !is_copy(recipe.label) && !is_one_of(stem_of(path), {"copy", "copia"});
  });
  // Each run gets a copy of the executable, and no run needs the tables for debuggers.
  std::string command = "go build -ldflags=-w -o " + file_argument("", files.executable);
  for (const std::string& path : recipe.sources) {
    if (folder_of(path) == recipe.folder) command += " " + file_argument(recipe.folder, path);
  }
  const std::string offline = std::string(offline_go) + link_go_cache;
  recipe.scripts = {{offline + command}};
  // `go mod init` asks for the student's own version, which few programs need.
  if (const std::string module = file_above(recipe.label, "go.mod", files.sources);
      !module.empty()) {
    const std::string ours =
        R"(sed -i "/^toolchain /d; s/^go .*/go $(go env GOVERSION | cut -c3-6)/" )";
    recipe.scripts.push_back(
        {offline + ours + file_argument(recipe.folder, module) + " && " + command, "go[.]mod"});
  }
}

// In the package main, and with a blank name for any `main`, which keeps its imports in use.
std::string as_part_of_main(const std::string& source) {
  std::string renamed = with_main_renamed(source, go_language(), "_   ");
  const std::vector<Token> tokens = tokens_of(renamed, &go_language());
  if (tokens.size() < 2 || tokens[0].text != "package") return "package main; " + renamed;
  return renamed.replace(static_cast<std::size_t>(tokens[1].text.data() - renamed.data()),
                         tokens[1].text.size(), "main");
}

void drive_go(Recipe& recipe, const Tree& sources, const Callee* callee) {
  for (const std::string& path : recipe.sources) {
    if (folder_of(path) == recipe.folder)
      recipe.added[path].content = as_part_of_main(sources.at(path).content);
  }
  recipe.added[path_in(recipe.folder, "pedra-driver.go")].content =
      callee == nullptr ? go_language().trivial_program : filled_driver("driver.go", *callee);
  for (Script& script : recipe.scripts) script.command += " pedra-driver.go";
}

Calling calling_in_go() {
  using enum ValueType;
  return {{{string, "NAME string"}, {strings, "NAME []string"}, {number, "NAME int"}},
          {{number, "func NAME(...) int"},
           {long_number, "func NAME(...) int64"},
           {truth, "func NAME(...) bool"},
           {string, "func NAME(...) string"},
           {list, "func NAME(...) []int"}},
          drive_go};
}

std::vector<Need> go_needs() {
  using enum Need::Kind;
  const std::string importing = R"(package main; import _ "$1"; func main() {})";
  return {{package, R"(package ((?:golang[.]org/x|gonum[.]org|github[.]com/stretchr)/[\w./]+))", "",
           importing},
          {newer_version, "package (slices|maps|cmp|iter|math/rand/v2) is not in", "", importing},
          {newer_version, "undefined: (min|max|clear)$", R"(\b$1\()",
           "package main; func main() { _ = min(1, 2) }"},
          {newer_version, R"(cannot range over .*\bu?int\d*( constant)?\))", R"(\brange\b)",
           "package main; func main() { for range 2 {} }"}};
}

}  // namespace

const ProgrammingLanguage& go_language() {
  static const ProgrammingLanguage row{
      .name = "go",
      .title = "Go",
      .extensions = {".go"},
      .tools = {{"go", "golang-go"}},
      .commands = {"go"},
      .never_built = "_test.go",
      .builds_neighbours = true,
      .complete = compile_go,
      // Since Go 1.20 a build with no cache compiles the standard library too.
      .extra_build_time = std::chrono::minutes(2),
      .cached = usual_go_packages(),
      .main_file = "main.go",
      .trivial_program = "package main\nfunc main() {}\n",
      .calling = calling_in_go(),
      .steady_environment = {"GOMAXPROCS=1", "GODEBUG=asyncpreemptoff=1,cpu.avx2=off"},
      .too_deep = "goroutine stack exceeds",
      .deep_calls = "^runtime[.]newstack[(]",
      .error_line = "^[^ ]*[.]go:[0-9]+:.*",
      .missing_module = R"(package ([-\w./]+)(?: is not in|[:;] ))",
      .needs = go_needs(),
      .probe_command = "cat >probe.go && GOTOOLCHAIN=local GOPROXY=off go build probe.go"};
  return row;
}

}  // namespace pedra::judge
