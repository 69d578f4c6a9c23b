#include "search.h"

#include <utility>

#include "judge/basics/files/paths.h"

namespace pedra::judge {
namespace {

constexpr std::size_t most_contenders = 12;
constexpr int most_build_limits = 2;

bool is_as_declared(const TriedProgram& one, const Conventions& conventions) {
  const Program& program = one.found->program;
  const Recipe& recipe = one.build.recipe;
  if (!recipe.is_commanded() && !one.contender.is_top) return false;
  if (!recipe.launch.empty()) {
    return one.answers() || std::ranges::any_of(recipe.launch, [&](const std::string& word) {
             return program.files.contains(resolved(program.folder, word).value_or(""));
           });
  }
  // A script of that name may only fail to start the program beside it.
  return file_name(program.executable) == conventions.executable &&
         (one.answers() || is_native(program));
}

struct Search {
  const Tree& sources;
  const Exam& exam;
  sandbox::Sandbox& sandbox;
  unsigned jobs;
  const std::vector<std::string>& mains;
  std::vector<TriedProgram> tried;
  Duration building{};

  bool is_convincing(TriedProgram& one) const { return fit_of(one, exam, sandbox).is_full(); }

  bool has_favourite() {
    return std::ranges::any_of(tried, [&](TriedProgram& one) { return is_convincing(one); });
  }

  // C that a build file has built is not built again with other flags. A program that convinces has
  // no rival among its own modules, nor among what its build file left alone.
  bool has_covered(TriedProgram& earlier, const Contender& next) const {
    if (!earlier.found) return false;
    const bool is_part = std::ranges::count(earlier.found->program.sources, next.path) > 0;
    if (!earlier.build.recipe.has_build_file()) return is_part && is_convincing(earlier);
    return (is_part && is_compiled(next.path)) ||
           (is_below(next.path, folder_of(earlier.contender.path)) && is_convincing(earlier));
  }

  bool may_start_in(const std::function<bool(const std::string& main)>& fits) const {
    return mains.empty() || std::ranges::any_of(mains, fits);
  }

  bool is_worth_trying(const Contender& next) {
    const std::string folder = is_build_file(next.path) ? folder_of(next.path) : next.path;
    if (!may_start_in(
            [&](const auto& main) { return main == next.path || is_below(main, folder); }))
      return false;
    if (std::ranges::any_of(tried, [&](TriedProgram& one) { return has_covered(one, next); }))
      return false;
    if (!has_favourite()) return true;
    if (next.rank.copy) return false;
    // It could only tie, and a program that takes no input cannot.
    const auto file = sources.find(next.path);
    const std::optional<std::string>& input = exam.assignment.program.input;
    const ProgrammingLanguage* language = language_of(next.path);
    return file == sources.end() || !input || exam.assignment.program.is_driven() ||
           language == nullptr || contains(lower(file->second.content), language->arguments_word) ||
           contains(file->second.content, *input);
  }

  Recipe recipe_of(const Contender& contender) const {
    const std::vector<std::string>& run = exam.assignment.program.run;
    Recipe recipe = contender.recipe();
    if (run.empty()) return recipe;
    if (recipe.is_commanded() || contender.rank.is_c_family() || recipe.has_build_file()) {
      recipe.launch = run;
    } else {
      recipe.deviations.push_back({"entry_point",
                                   tr("the assignment's commands do not start the program; {} does",
                                      joined(recipe.launch, " ")),
                                   Verdict::build_error});
    }
    return recipe;
  }

  void try_out(const Contender& contender) {
    const Conventions& conventions = exam.assignment.program;
    Build built = build(recipe_of(contender), sources, exam.assignment, sandbox);
    building += built.time;
    std::vector<Program> programs = std::exchange(built.programs, {});
    if (programs.empty()) tried.push_back({contender, built});
    std::erase_if(programs, [&](const Program& program) {
      return !conventions.files.empty() &&
             std::ranges::none_of(program.sources, [&](const std::string& path) {
               return conventions.allows(path);
             });
    });
    std::erase_if(programs, [&](const Program& program) {
      return !may_start_in(
          [&](const std::string& main) { return std::ranges::count(program.sources, main) > 0; });
    });
    std::ranges::sort(programs, std::greater(), [](const Program& program) {
      return std::tuple(!is_copy(program.label), !is_helper(program.label), program.label);
    });
    for (const Program& program : programs) {
      const bool is_rival = has_favourite();
      TriedProgram one{contender, built,
                       discover(program, sources, exam, sandbox, jobs, !is_rival)};
      Contender::Rank& rank = one.contender.rank;
      if (program.label != contender.path) {
        rank.copy |= is_called_old(program.label);
        rank.helper |= is_helper(program.label);
      }
      rank.unnamed |= programs.size() > 1 || rank.helper;
      if (one.is_broken() && built.recipe.optimised_by_us && !is_rival)
        try_unoptimised(program, one);
      one.is_declared = is_as_declared(one, conventions);
      tried.push_back(std::move(one));
    }
  }

  void try_unoptimised(const Program& program, TriedProgram& one) const {
    const auto plain =
        rebuilt(program, one.build.recipe, no_optimisation, sources, exam.assignment, sandbox);
    if (!plain) return;
    Discovery found = discover(*plain, sources, exam, sandbox, jobs, false);
    if (!found.answers) return;
    one.found = std::move(found);
    one.fails_when_optimised = true;
  }
};

}  // namespace

std::vector<TriedProgram> try_programs(const Tree& sources, const Exam& exam,
                                       sandbox::Sandbox& sandbox, unsigned jobs,
                                       const std::vector<std::string>& mains) {
  Search search{sources, exam, sandbox, jobs, mains};
  std::vector<TriedProgram>& tried = search.tried;
  std::size_t tries = 0;
  for (const Contender& contender : contenders_in(sources, exam.assignment.program)) {
    if (tries == most_contenders ||
        search.building > most_build_limits * exam.assignment.build_limits.wall)
      break;
    if (!search.is_worth_trying(contender)) continue;
    ++tries;
    search.try_out(contender);
    if (std::ranges::any_of(tried, &TriedProgram::is_declared)) {
      std::erase_if(tried, [](const TriedProgram& one) { return !one.is_declared; });
      break;
    }
  }
  if (tried.size() > 1) {
    for (TriedProgram& one : tried) fit_of(one, exam, sandbox);
  }
  return std::move(tried);
}

}  // namespace pedra::judge
