#include "entry_points.h"
#include "functions.h"
#include "judge/basics/files/paths.h"
#include "judge/basics/text/format.h"
#include "judge/basics/text/pattern.h"

namespace pedra::judge {
namespace {

// For the shell. An older compiler may still build what was written for a newer edition.
constexpr const char* newest_edition =
    "$(rustc --edition 2024 --print sysroot >/dev/null 2>&1 && echo 2024 || echo 2021)";

// Cargo is not needed, since no crate could be downloaded anyway.
void compile_rust(Recipe& recipe, const LooseFiles& files) {
  const std::string manifest = file_above(recipe.label, "Cargo.toml", files.sources);
  const std::string library = file_above(recipe.label, "lib.rs", files.sources);
  std::string command = "rustc -O --edition $edition ";
  if (!manifest.empty() && !library.empty()) {
    const std::string name = replaced(
        group_of(R"(^name *= *"([A-Za-z0-9_-]+))", files.sources.at(manifest).content), "-", "_");
    command =
        formatted("{0}--crate-type lib --crate-name {1} {2} --out-dir ~ && {0}-L ~ --extern {1} ",
                  command, shell_word(name), file_argument(recipe.folder, library));
    recipe.sources = with_imports(files.sources, {recipe.label, library});
  }
  // Each run gets a copy of the executable, and the tables for debuggers are nine tenths of it.
  command +=
      formatted("-C link-arg=-Wl,-S --crate-name program {} -o {}",
                file_argument(recipe.folder, recipe.label), file_argument("", files.executable));
  const auto in_edition = [&](const std::string& year) {
    return formatted("edition={}; {}", year == "2024" ? newest_edition : year, command);
  };
  const std::string declared =
      manifest.empty() ? ""
                       : group_of(R"(^edition *= *"(20\d\d))", files.sources.at(manifest).content);
  recipe.scripts = {{in_edition(declared.empty() ? "2021" : declared)},
                    {in_edition("2024"), "let chains"},
                    {in_edition("2015"), "keyword|E0782"}};
}

void drive_rust(Recipe& recipe, const Tree& sources, const Callee* callee) {
  std::string& source = recipe.added[recipe.label].content = sources.at(recipe.label).content;
  // Sites that ask for a function declare it themselves.
  if (has_match(R"(^\s*impl Solution\b)", source) &&
      !has_match(R"(\b(struct|enum|use .*) ?Solution\b)", source))
    source += "\nstruct Solution;";
  for (Script& script : recipe.scripts)
    script.command += callee == nullptr ? " -A dead_code --crate-type lib" : " -A dead_code";
  if (callee == nullptr) return;
  std::vector<std::string> flags;
  if (has_match(R"(\bfn new\(\))", source)) flags.emplace_back("has_new");
  source = with_main_renamed(source, rust_language(), "_main") + "\n" +
           filled_driver("driver.rs", *callee, flags);
}

Calling calling_in_rust() {
  using enum ValueType;
  return {{{string, "NAME: &str"}, {strings, "NAME: &[&str]"}, {number, "NAME: usize"}},
          {{number, "fn NAME(...) -> i32"},
           {long_number, "fn NAME(...) -> i64"},
           {truth, "fn NAME(...) -> bool"},
           {string, "fn NAME(...) -> String"},
           {list, "fn NAME(...) -> Vec<i32>"}},
          drive_rust};
}

std::vector<Need> rust_needs() {
  using enum Need::Kind;
  const std::string newest = "fn main() { if let Some(n) = Some(2u8) && n.is_multiple_of(2) {} }";
  return {
      {package,
       "(?:undeclared crate or module|missing crate|find crate for|unlinked crate|unresolved "
       "import) `(rand|regex|itertools|rayon|memchr|aho_corasick|clap|anyhow|thiserror|serde|num|"
       "lazy_static|once_cell|proconio|text_io|libc)`",
       R"(\b$1\b)", "extern crate $1; fn main() {}"},
      {newer_version, R"(^error\[E0658\])", "", newest},
      {newer_version, "no method named `(is_none_or|is_multiple_of|extract_if|split_at_checked)`",
       R"([.]$1\()", newest}};
}

// Windows takes Kmp.rs for `mod kmp;`.
std::string stem_of_mod(const std::string& stem, std::string_view /*source*/, const Tree& files) {
  return stem != lower(stem) && is_mentioned("mod " + lower(stem) + ";", files) ? lower(stem)
                                                                                : stem;
}

}  // namespace

const ProgrammingLanguage& rust_language() {
  static const ProgrammingLanguage row{
      .name = "rust",
      .title = "Rust",
      .extensions = {".rs"},
      .tools = {{"rustc", "rustc"}, {"cc", "gcc"}},
      .has_lifetimes = true,
      .package_file = "mod.rs",
      .proper_stem = stem_of_mod,
      .complete = compile_rust,
      .main_file = "main.rs",
      .trivial_program = "fn main() {}\n",
      .calling = calling_in_rust(),
      .too_deep = "has overflowed its stack",
      .missing_module =
          R"((?:undeclared crate or module|unlinked crate|not found for module) `(\w+)`)",
      .needs = rust_needs(),
      .probe_command = formatted("rustc --edition {} --emit=metadata -", newest_edition)};
  return row;
}

}  // namespace pedra::judge
