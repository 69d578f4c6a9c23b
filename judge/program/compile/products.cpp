#include "products.h"

#include <set>

#include "judge/basics/files/paths.h"
#include "judge/basics/text/units.h"
#include "sources.h"

namespace pedra::judge {
namespace {

// Every run gets a fresh copy of its files, so data that a program may want is worth only so much.
constexpr Bytes most_data = sandbox::mebibytes(1);

bool is_library(const std::string& path) {
  return extension_of(path) == ".so" || contains(file_name(path), ".so.");
}

std::vector<std::string> executables_in(const Tree& built, const Recipe& recipe,
                                        const std::string& wanted) {
  std::vector<std::string> all;
  std::vector<std::string> named;
  for (const auto& [path, entry] : built) {
    const bool runs = entry.kind == Entry::Kind::executable && !is_library(path) &&
                      !contains(path, "CMakeFiles/");
    if (file_name(path) == wanted && (runs || entry.kind == Entry::Kind::link)) {
      if (path == path_in(recipe.folder, wanted)) return {path};
      named.push_back(path);
    }
    if (runs) all.push_back(path);
  }
  return named.empty() ? all : named;
}

// A compiled program needs none of what it was made from.
Tree files_to_run(Tree files, const std::string& executable) {
  const auto found = files.find(executable);
  const bool native = found != files.end() && is_native_program(found->second.content);
  Bytes data;
  std::erase_if(files, [&](const Tree::value_type& item) {
    const auto& [path, entry] = item;
    if (is_document(path) || contains(path, "CMakeFiles") || contains(path, "__pycache__"))
      return true;
    const bool is_data = is_one_of(extension_of(path), {".txt", ".in", ".out", ".csv", ".log"});
    if (!(native || is_data) || !entry.is_regular() || path == executable || is_library(path))
      return false;
    if (is_source(path) || extension_of(path) == ".o") return true;
    if (entry.kind == Entry::Kind::executable && !is_build_product(path, entry.content))
      return false;
    if (data + Bytes{entry.content.size()} > most_data) return true;
    data.count += entry.content.size();
    return false;
  });
  return files;
}

// An executable holds the name of each C or C++ file that went into it, unless it was stripped.
std::vector<std::string> sources_behind(const Program& program, const Recipe& recipe,
                                        std::string_view log, const Tree& sources) {
  if (recipe.builder == Builder::none ||
      (recipe.language != nullptr && recipe.language->kind != ProgrammingLanguage::Kind::c_family))
    return recipe.sources;
  std::vector<std::string> paths = recipe.sources;
  const auto words = split(log, " \t\n\"'");
  const std::set<std::string_view> logged(words.begin(), words.end());
  std::stable_partition(paths.begin(), paths.end(), [&](const std::string& path) {
    return logged.contains(seen_from(recipe.folder, path));
  });
  std::set<std::string_view> names;
  if (const auto file = program.files.find(program.executable); file != program.files.end()) {
    for (const std::string_view text : split(file->second.content, {"\0/", 2})) {
      if (text.size() < 256 && contains(text, ".")) names.insert(text);
    }
  }
  std::vector<std::string> used;
  for (const std::string& path : paths) {
    if (is_compiled(path) && names.erase(file_name(path)) > 0) used.push_back(path);
  }
  if (used.empty()) used = likely_sources(recipe);
  used = with_imports(sources, used);
  if (recipe.has_build_file()) used.insert(used.begin(), recipe.label);
  return used;
}

}  // namespace

std::vector<std::string> likely_sources(const Recipe& recipe) {
  std::vector<std::string> paths = recipe.sources;
  if (!recipe.has_build_file() && !recipe.is_commanded()) return paths;
  std::erase_if(paths, [&](const std::string& path) {
    return !is_below(path, recipe.folder) || is_copy(path) != is_copy(recipe.label);
  });
  return paths;
}

std::vector<Program> programs_in(const Tree& sources, const sandbox::Result& result,
                                 const Recipe& recipe, const Conventions& conventions) {
  constexpr std::size_t most_executables = 8;
  Tree files = sources;
  for (const auto& [path, entry] : result.files) files[path] = entry;
  std::vector<Program> programs;
  const auto add = [&](const std::string& path, std::vector<std::string> launch,
                       std::string label) {
    programs.push_back({.files = files_to_run(files, path),
                        .folder = recipe.folder,
                        .launch = std::move(launch),
                        .label = std::move(label),
                        .deviations = recipe.deviations,
                        .executable = path});
    programs.back().sources = sources_behind(programs.back(), recipe, result.out, sources);
  };
  if (!recipe.launch.empty()) {
    add(path_in(recipe.folder, file_name(recipe.launch.front())), recipe.launch, recipe.label);
    return programs;
  }
  for (const std::string& path : executables_in(result.files, recipe, conventions.executable)) {
    if (programs.size() == most_executables) break;
    const std::string relative = seen_from(recipe.folder, path);
    add(path, {"./" + relative}, path);
    // CMake's build folder is our choice, not the student's.
    const std::string name = recipe.builder == Builder::cmake ? file_name(path) : relative;
    if (name == conventions.executable) continue;
    programs.back().deviations.push_back(
        {"executable_name",
         tr("the build makes {}; the assignment asks for {}", name, conventions.executable),
         Verdict::build_error});
  }
  return programs;
}

}  // namespace pedra::judge
