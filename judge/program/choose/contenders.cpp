#include "contenders.h"

#include <array>
#include <set>

#include "judge/basics/files/paths.h"
#include "judge/program/compile/driven.h"
#include "judge/program/compile/sources.h"

namespace pedra::judge {
namespace {

bool only_typesets(std::string_view makefile) {
  const std::string text = lower(makefile);
  const auto mentions = [&](std::string_view word) { return contains(text, word); };
  return std::ranges::any_of(std::array{"latex", "pandoc", "doxygen"}, mentions) &&
         std::ranges::none_of(std::array{"gcc", "g++", "cc)", "cxx", "clang", "$(make)", "make -c"},
                              mentions);
}

bool is_shadowed(const std::string& path, const std::vector<LooseProgram>& programs) {
  return std::ranges::any_of(programs, [&](const LooseProgram& above) {
    return file_name(above.main) == file_name(path) && above.main != path &&
           is_below(path, folder_of(above.main));
  });
}

// A browser adds "(2)" to the only version too, and an archive may hold another exercise.
bool is_copy_among(const std::string& path, const std::vector<LooseProgram>& programs) {
  std::vector<std::string> mains;
  std::ranges::transform(programs, std::back_inserter(mains), &LooseProgram::main);
  return is_called_old(path) || (is_copy(path) && has_original(path, mains));
}

bool has_allowed_source(const std::string& folder, const Tree& sources,
                        const Conventions& conventions) {
  return conventions.files.empty() || std::ranges::any_of(sources, [&](const auto& file) {
           return is_below(file.first, folder) && is_module(file.first) &&
                  conventions.allows(file.first);
         });
}

// With only the modules that the assignment allows, or that those include.
std::vector<LooseProgram> allowed_programs(const Tree& sources, const Conventions& conventions) {
  std::vector<LooseProgram> programs =
      conventions.is_driven() ? driven_programs(sources, conventions) : loose_programs(sources);
  if (conventions.files.empty()) return programs;
  std::erase_if(programs, [&](const LooseProgram& any) { return !conventions.allows(any.main); });
  for (LooseProgram& program : programs) {
    const auto included = with_included_modules(sources, {program.main}, program.others);
    std::erase_if(program.others, [&](const std::string& path) {
      return !conventions.allows(path) && std::ranges::count(included, path) == 0;
    });
  }
  return programs;
}

std::vector<Contender> of_build_files(const std::vector<LooseProgram>& programs,
                                      const Tree& sources, const Conventions& conventions) {
  std::vector<Contender> all;
  std::vector<std::string> paths = paths_where(sources, [&](const std::string& name) {
    return is_cmake_list(name) || (is_makefile(name) && !only_typesets(sources.at(name).content));
  });
  keep_the_likeliest(paths);
  for (const std::string& path : paths) {
    if (!has_allowed_source(folder_of(path), sources, conventions)) continue;
    Contender::Rank rank{.copy = is_copy(path),
                         .kind = Contender::Kind::script,
                         .helper = is_helper(path),
                         .depth = depth_of(path)};
    if (!is_one_of(file_name(path), {"Makefile", "makefile", "GNUmakefile"}))
      rank.name = is_cmake_list(path) ? Contender::Name::cmake_list : Contender::Name::odd_makefile;
    // It goes with the programs that it could build. Scripts need no building, so they go first.
    bool has_own = false;
    for (const LooseProgram& program : programs) {
      rank.kind = std::min(rank.kind, language_of(program.main)->kind);
      if (!is_below(program.main, folder_of(path))) continue;
      (is_shadowed(program.main, programs) ? rank.shadowed : has_own) = true;
    }
    rank.shadowed &= !has_own;
    rank.is_idle = rank.kind == Contender::Kind::script;
    const bool is_top = !rank.copy && std::ranges::all_of(programs, [&](const LooseProgram& any) {
      return is_below(any.main, folder_of(path)) || is_copy(any.main) || is_helper(any.main);
    });
    all.push_back(
        {rank, path, [&, path] { return from_build_file(path, sources, conventions); }, is_top});
  }
  return all;
}

Contender of_loose_files(const LooseProgram& program, const std::vector<LooseProgram>& programs,
                         const std::vector<Contender>& build_files, const Tree& sources,
                         const Conventions& conventions) {
  const std::string& path = program.main;
  std::string build_file;
  for (const Contender& above : build_files) {
    if (is_below(path, folder_of(above.path)) &&
        (build_file.empty() || depth_of(above.path) > depth_of(build_file)))
      build_file = above.path;
  }
  const std::string stem = lower(stem_of(path));
  Contender::Name name = Contender::Name::other;
  if (is_one_of(stem, {"main", "__main__", "index"})) name = Contender::Name::main;
  if (stem == lower(stem_of(conventions.executable))) name = Contender::Name::as_asked;
  constexpr std::size_t most_read = 20'000;
  const std::string rules =
      build_file.empty() ? "" : sources.at(build_file).content.substr(0, most_read);
  const auto is_in_build_file = [&](const LooseProgram& any) {
    return contains(rules, file_name(any.main));
  };
  // A build file that names several may be naming a generator.
  if (is_in_build_file(program) && std::ranges::count_if(programs, is_in_build_file) == 1)
    name = Contender::Name::in_build_file;
  const bool unnamed = name == Contender::Name::other;
  const auto is_mentioned_there = [&](const LooseProgram& any) {
    return contains(rules, stem_of(any.main));
  };
  const bool is_left_to_others =
      !is_mentioned_there(program) && std::ranges::any_of(programs, is_mentioned_there);
  return {{.copy = is_copy_among(path, programs),
           .kind = language_of(path)->kind,
           .helper = is_helper(path),
           .shadowed = is_shadowed(path, programs),
           .imported = program.imported && unnamed,
           .unnamed = unnamed,
           .depth = depth_of(path),
           .name = name},
          path,
          [&, program, build_file] {
            return conventions.is_driven()
                       ? with_a_driver(program, sources, conventions)
                       : from_loose_files(program, build_file, sources, conventions);
          },
          false,
          is_left_to_others ? "" : build_file};
}

// At the top, and failing that where the sources are.
std::vector<Contender> of_commands(const Tree& sources, const Conventions& conventions) {
  const auto paths = paths_where(sources, [&](const std::string& path) {
    return is_source(path) && conventions.allows(path);
  });
  std::string common = paths.empty() ? "" : folder_of(paths.front());
  for (const std::string& path : paths) {
    while (!is_below(path, common)) common = folder_of(common);
  }
  std::vector<Contender> all;
  for (const std::string& folder : std::set<std::string>{"", common}) {
    if (!has_allowed_source(folder, sources, conventions)) continue;
    all.push_back({{.unnamed = true, .depth = all.size()}, folder, [&, folder] {
                     return from_commands(folder, sources, conventions);
                   }});
  }
  return all;
}

std::vector<Contender> of_executables(const Tree& files, const Conventions& conventions) {
  std::vector<Contender> all;
  for (const auto& [path, entry] : files) {
    if (!entry.is_regular() || !conventions.allows(path) ||
        !(entry.content.starts_with("#!") || is_native_program(entry.content)))
      continue;
    Recipe recipe{.builder = Builder::none,
                  .label = path,
                  .folder = folder_of(path),
                  .launch = {"./" + file_name(path)},
                  .sources = {path}};
    all.push_back({{.copy = is_copy(path), .helper = is_helper(path), .unnamed = true},
                   path,
                   [recipe] { return recipe; }});
    if (path == conventions.executable) return {all.back()};
  }
  return all;
}

}  // namespace

std::vector<Contender> contenders_in(const Tree& sources, const Conventions& conventions) {
  const bool needs_compiling = !paths_where(sources, is_compiled).empty();
  const bool commanded =
      !conventions.build.empty() || (!conventions.run.empty() && !needs_compiling);
  const std::vector<LooseProgram> programs = allowed_programs(sources, conventions);
  std::vector<Contender> all;
  if (!conventions.is_driven())
    all = commanded ? of_commands(sources, conventions)
                    : of_build_files(programs, sources, conventions);
  const std::vector<Contender> build_files = commanded ? std::vector<Contender>() : all;
  for (const LooseProgram& program : programs) {
    Contender loose = of_loose_files(program, programs, build_files, sources, conventions);
    // The commands say which language is wanted, but cannot know the student's name for the
    // program.
    const bool is_wanted =
        !conventions.run.empty() &&
        language_of(program.main) == language_started_by(file_name(conventions.run.front()));
    if (!commanded || is_wanted) all.push_back(std::move(loose));
  }
  if (!commanded && !conventions.is_driven() && paths_where(sources, is_source).empty())
    all = of_executables(sources, conventions);
  std::ranges::sort(all, [](const Contender& a, const Contender& b) {
    return std::tuple(a.rank, as_version(b.path)) < std::tuple(b.rank, as_version(a.path));
  });
  return all;
}

}  // namespace pedra::judge
