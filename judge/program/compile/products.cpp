#include "products.h"

#include <map>

#include "compilers.h"
#include "judge/basics/files/paths.h"
#include "judge/basics/text/units.h"
#include "sources.h"

namespace pedra::judge {
namespace {

// Every run gets a fresh copy of its files, so data that a program may want is worth only so much.
constexpr Bytes most_data = sandbox::mebibytes(1);
constexpr std::size_t few_files = 32;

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

using FileViews = std::map<std::string, const Entry*>;

// A compiled program needs none of what it was made from.
FileViews files_to_run(FileViews files, const std::string& executable) {
  const auto found = files.find(executable);
  const bool native = found != files.end() && is_native_program(found->second->content);
  Bytes data;
  std::erase_if(files, [&](const FileViews::value_type& item) {
    const std::string& path = item.first;
    const Entry& entry = *item.second;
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

// What was handed in, is no code and is named by none. Empty if it is too little to slow a run.
std::vector<std::string> spare_data_among(const FileViews& files, const Tree& sources,
                                          const Tree& built) {
  std::string code;
  for (const std::string& path : paths_where(sources, is_source)) code += sources.at(path).content;
  std::vector<std::string> spare;
  Bytes size;
  for (const auto& [path, entry] : files) {
    if (entry->kind != Entry::Kind::file || built.contains(path) || is_source(path) ||
        is_build_product(path, entry->content) || contains(code, file_name(path)))
      continue;
    spare.push_back(path);
    size.count += entry->content.size();
  }
  return spare.size() > few_files || size > most_data ? spare : std::vector<std::string>();
}

void give_files(Program& program, const Tree& sources, const Tree& built) {
  FileViews files;
  for (const Tree* tree : {&sources, &built}) {
    for (const auto& [path, entry] : *tree) files[path] = &entry;
  }
  files = files_to_run(std::move(files), program.executable);
  program.spare_data = spare_data_among(files, sources, built);
  for (const std::string& path : program.spare_data) {
    files.erase(path);
    if (depth_of(path) > 0) program.files[folder_of(path)].kind = Entry::Kind::folder;
  }
  for (const auto& [path, entry] : files) program.files[path] = *entry;
}

// Exactly those that were compiled into it, where its compilers could mark them.
std::vector<std::string> sources_behind(const Program& program, const Recipe& recipe,
                                        const std::string& top, const Tree& sources) {
  if (recipe.builder == Builder::none ||
      (recipe.language != nullptr && recipe.language->kind != ProgrammingLanguage::Kind::c_family))
    return recipe.sources;
  std::vector<std::string> used;
  for (const auto& [path, entry] : program.files) {
    if (path != program.executable && !is_library(path)) continue;
    for (std::string& source : sources_marked_in(entry.content, top)) {
      if (sources.contains(source)) used.push_back(std::move(source));
    }
  }
  if (used.empty()) used = likely_sources(recipe);
  used = with_imports(sources, used);
  if (recipe.has_build_file()) used.insert(used.begin(), recipe.label);
  return used;
}

// A script among the sources of an executable is only a tool of its build.
std::string language_run_by(const Program& program) {
  if (const auto* started = language_started_by(file_name(program.launch.front())))
    return started->name;
  for (const std::string& path : program.sources) {
    const ProgrammingLanguage* language = language_of(path);
    if (language != nullptr &&
        !(is_native(program) && language->kind == ProgrammingLanguage::Kind::script))
      return language->name;
  }
  return "";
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
  std::vector<Program> programs;
  const auto add = [&](const std::string& path, std::vector<std::string> launch,
                       std::string label) {
    programs.push_back({.folder = recipe.folder,
                        .launch = std::move(launch),
                        .label = std::move(label),
                        .deviations = recipe.deviations,
                        .executable = path});
    give_files(programs.back(), sources, result.files);
    for (const auto& [name, entry] : recipe.added) {
      if (!is_source(name) || !is_native(programs.back())) programs.back().files[name] = entry;
    }
    programs.back().sources =
        sources_behind(programs.back(), recipe, result.working_folder, sources);
    programs.back().language = language_run_by(programs.back());
  };
  if (!recipe.launch.empty()) {
    add(path_in(recipe.folder, file_name(recipe.launch.front())), recipe.launch, recipe.label);
    return programs;
  }
  // An assignment that names its files knows its program by those.
  const std::string wanted = conventions.files.empty() ? conventions.executable : "";
  for (const std::string& path : executables_in(result.files, recipe, wanted)) {
    if (programs.size() == most_executables) break;
    const std::string relative = seen_from(recipe.folder, path);
    add(path, {"./" + relative}, path);
    // CMake's build folder is our choice, not the student's.
    const std::string name = recipe.builder == Builder::cmake ? file_name(path) : relative;
    if (name == conventions.executable) continue;
    programs.back().deviations.push_back(
        {"executable_name",
         tr("the build makes {}; the assignment asks for {}", name, conventions.executable),
         conventions.has_chosen_executable ? Verdict::build_error : Verdict::accepted});
  }
  return programs;
}

}  // namespace pedra::judge
