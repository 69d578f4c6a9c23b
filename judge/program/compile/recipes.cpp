#include "recipes.h"

#include "judge/basics/files/paths.h"
#include "judge/basics/text/format.h"
#include "judge/basics/text/pattern.h"

namespace pedra::judge {
namespace {

std::vector<std::string> sources_near(const std::string& place, const Tree& sources) {
  std::vector<std::string> paths = paths_where(sources, is_module);
  sort_by_nearness(paths, place);
  return paths;
}

}  // namespace

Recipe from_build_file(const std::string& path, const Tree& sources,
                       const Conventions& conventions) {
  Recipe recipe{.label = path, .folder = folder_of(path), .sources = sources_near(path, sources)};
  const std::string name = file_name(path);
  if (is_cmake_list(path)) {
    recipe.builder = Builder::cmake;
    recipe.tools = {"cmake", "make"};
    // The build type Release would define NDEBUG too, which deletes each assert.
    recipe.scripts = {
        {formatted("cmake -S . -B {0} -DCMAKE_BUILD_TYPE=None -DCMAKE_C_FLAGS_NONE=-O3 "
                   "-DCMAKE_CXX_FLAGS_NONE=-O3 "
                   "-DCMAKE_POLICY_VERSION_MINIMUM=3.5 -DCMAKE_BUILD_RPATH_USE_ORIGIN=ON "
                   "--no-warn-unused-cli >/dev/null && cmake --build {0}",
                   "pedra-build")}};
    recipe.optimised_by_us =
        !has_match("^[^#]*(-O[1-3s]|set *[(] *CMAKE_BUILD_TYPE)", sources.at(path).content);
  } else {
    recipe.builder = Builder::make;
    recipe.tools = {"make"};
    std::string make = "make";
    if (!is_one_of(name, {"Makefile", "makefile", "GNUmakefile"})) {
      make += " -f " + shell_word(name);
      recipe.deviations.push_back({"makefile_name",
                                   tr("{} is not a name that make looks for", name),
                                   Verdict::build_error});
    }
    recipe.scripts = {{make}};
    for (const std::string& target : {std::string("all"), conventions.executable}) {
      const std::string command = make + " " + file_argument("", target);
      recipe.scripts.push_back(
          {command,
           "",
           {{"make_target", tr("plain make does not build the program; {} does", command),
             Verdict::build_error}}});
    }
  }
  if (!recipe.folder.empty()) {
    recipe.deviations.push_back(
        {"makefile_location",
         tr("the {} is in {}/, not at the top of the submission", name, recipe.folder),
         Verdict::build_error});
  }
  return recipe;
}

Recipe from_loose_files(const LooseProgram& program, const std::string& build_file,
                        const Tree& sources, const Conventions& conventions) {
  Recipe recipe{.language = language_of(program.main),
                .label = program.main,
                .folder = folder_of(program.main)};
  recipe.sources = {program.main};
  recipe.sources.insert(recipe.sources.end(), program.others.begin(), program.others.end());
  // The name may be that of a folder.
  std::string executable = conventions.executable;
  if (sources.contains(path_in(recipe.folder, executable))) executable += ".bin";
  recipe.launch = {"./" + executable};
  // Files that are included are part of those that include them.
  if (recipe.language->imports != ProgrammingLanguage::Imports::by_file)
    recipe.sources = with_imports(sources, recipe.sources);
  recipe.language->complete(recipe, {sources, executable, build_file});
  for (const Tool& tool : recipe.language->tools) recipe.tools.emplace_back(tool.name);
  return recipe;
}

Recipe from_commands(const std::string& folder, const Tree& sources,
                     const Conventions& conventions) {
  Recipe recipe{.builder = Builder::command,
                .label = folder.empty() ? "." : folder,
                .folder = folder,
                .sources = sources_near(path_in(folder, "."), sources)};
  if (!conventions.build.empty()) recipe.scripts = {{conventions.build}};
  if (!folder.empty()) {
    recipe.deviations = {{"source_location",
                          tr("the sources are in {}/, not at the top of the submission", folder),
                          Verdict::build_error}};
  }
  return recipe;
}

}  // namespace pedra::judge
