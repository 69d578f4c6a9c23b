#include "entry_points.h"
#include "judge/basics/files/paths.h"
#include "judge/basics/text/format.h"
#include "judge/basics/text/pattern.h"

namespace pedra::judge {
namespace {

// Cargo is not needed, since no crate could be downloaded anyway.
void compile_rust(Recipe& recipe, const LooseFiles& files) {
  const std::string manifest = file_above(recipe.label, "Cargo.toml", files.sources);
  const std::string library = file_above(recipe.label, "lib.rs", files.sources);
  std::string command = "rustc -O --edition 2021 ";
  if (!manifest.empty() && !library.empty()) {
    const std::string name = replaced(
        group_of(R"(^name *= *"([A-Za-z0-9_-]+))", files.sources.at(manifest).content), "-", "_");
    command =
        formatted("{0}--crate-type lib --crate-name {1} {2} --out-dir ~ && {0}-L ~ --extern {1} ",
                  command, shell_word(name), file_argument(recipe.folder, library));
    recipe.sources = with_imports(files.sources, {recipe.label, library});
  }
  command += formatted("--crate-name program {} -o {}", file_argument(recipe.folder, recipe.label),
                       file_argument("", files.executable));
  recipe.scripts = {{command},
                    {replaced(command, "--edition 2021", "--edition 2015"), "keyword|E0782"}};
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
      .package_file = "mod.rs",
      .proper_stem = stem_of_mod,
      .complete = compile_rust,
      .main_file = "main.rs",
      .trivial_program = "fn main() {}\n",
      .signs_of_age = {{"Rust", "E0658|let chains are only allowed"},
                       {"Rust", "method named `(is_none_or|is_multiple_of|extract_if)`"}},
      .missing_library = {"(undeclared crate or module|missing crate|find crate for|unlinked "
                          "crate) `([a-z0-9_]+)`"}};
  return row;
}

}  // namespace pedra::judge
