#include "recipe.h"

#include "judge/basics/files/paths.h"
#include "judge/basics/text/format.h"
#include "judge/basics/text/pattern.h"
#include "languages.h"
#include "sources.h"

namespace pedra::judge {
namespace {

std::vector<std::string> sources_near(const std::string& place, const Tree& sources) {
  std::vector<std::string> paths = paths_where(sources, [](const std::string& path) {
    return is_source(path) && !is_makefile(path) && !is_cmake_list(path) && !is_header(path);
  });
  sort_by_nearness(paths, place);
  return paths;
}

// The student's compiler may be older or newer than ours, and neither is a fault of theirs. GCC 14
// made errors of six warnings, GCC 15 takes C23 for granted, and each library includes less.
void add_dialects(Recipe& recipe) {
  const std::string old_c =
      "-std=gnu17 -Wno-implicit-function-declaration -Wno-implicit-int -Wno-int-conversion "
      "-Wno-incompatible-pointer-types -Wno-return-mismatch -Wno-return-type "
      "-Wno-declaration-missing-parameter-type";
  const std::string new_c = "-std=gnu2x -include stdbool.h -Dnullptr=((void*)0)";
  const std::string headers =
      " -include cstdint -include algorithm -include limits -include memory";
  const std::vector<Script> dialects = {
      {.only_after = "[.][cCh]:[0-9:]+ error: (.*[^]]|.*[[]-W[^e].*)$", .c_flags = old_c},
      {.only_after = "conflicting types for .*(getline|index|strdup)", .c_flags = "-std=c99"},
      {.only_after = "error: .*[^a-z_](bool|true|false|nullptr)[^a-z_]", .c_flags = new_c},
      {.only_after = "error: .*(member|declared|only available|name a type)",
       .cpp_flags = "-std=gnu++2b" + headers},
      {.only_after = "error: .*(ambiguous|redeclared|not allow|expected)",
       .cpp_flags = "-std=gnu++14" + headers}};
  const bool has_c = std::ranges::any_of(recipe.sources, is_c) && recipe.method != "c++";
  const bool has_cpp = std::ranges::any_of(recipe.sources, is_cpp) || recipe.method == "c++";
  std::vector<Script> scripts;
  for (const Script& plain : recipe.scripts) {
    scripts.push_back(plain);
    for (Script dialect : dialects) {
      if (!(dialect.c_flags.empty() ? has_cpp : has_c)) continue;
      dialect.command =
          recipe.method == "c++" ? replaced(plain.command, default_cpp, "") : plain.command;
      dialect.deviations = plain.deviations;
      dialect.leaves_out = plain.leaves_out;
      scripts.push_back(std::move(dialect));
    }
  }
  recipe.scripts = std::move(scripts);
}

}  // namespace

Recipe from_build_file(const std::string& path, const Tree& sources,
                       const Conventions& conventions) {
  Recipe recipe{.label = path, .folder = folder_of(path), .sources = sources_near(path, sources)};
  const std::string name = file_name(path);
  if (is_cmake_list(path)) {
    recipe.method = "cmake";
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
    recipe.method = "make";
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
  add_dialects(recipe);
  return recipe;
}

Recipe from_loose_files(const LooseProgram& program, const std::string& build_file,
                        const Tree& sources, const Conventions& conventions) {
  Recipe recipe{.method = language_of(program.main),
                .label = program.main,
                .folder = folder_of(program.main)};
  recipe.sources = {program.main};
  recipe.sources.insert(recipe.sources.end(), program.others.begin(), program.others.end());
  // The name may be that of a folder.
  std::string executable = conventions.executable;
  if (sources.contains(path_in(recipe.folder, executable))) executable += ".bin";
  if (recipe.method == "c") {
    compile_c(recipe, executable, build_file, sources);
    add_dialects(recipe);
  } else {
    recipe.sources = with_imports(sources, recipe.sources);
    compile_other_language(recipe, executable, sources);
  }
  return recipe;
}

Recipe from_commands(const std::string& folder, const Tree& sources,
                     const Conventions& conventions) {
  Recipe recipe{.method = "command",
                .label = folder.empty() ? "." : folder,
                .folder = folder,
                .sources = sources_near(path_in(folder, "."), sources)};
  if (!conventions.build.empty()) recipe.scripts = {{conventions.build}};
  if (!folder.empty()) {
    recipe.deviations = {{"source_location",
                          tr("the sources are in {}/, not at the top of the submission", folder),
                          Verdict::build_error}};
  }
  add_dialects(recipe);
  return recipe;
}

}  // namespace pedra::judge
