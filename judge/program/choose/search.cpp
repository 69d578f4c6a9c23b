#include "search.h"

#include <utility>

#include "judge/program/compile/sources.h"

namespace pedra::judge {
namespace {

constexpr std::size_t most_contenders = 12;
constexpr int most_build_limits = 2;

// A build file or a command that works has said which program is meant. C that was built once is
// not built again with other flags, and a module of a program that answers is no program.
bool has_covered(const Attempt& earlier, const Contender& next) {
  if (earlier.answers() &&
      (earlier.build.recipe.is_commanded() || stands_in_for(earlier, next.path)))
    return true;
  return earlier.found && (is_compiled(next.path) || earlier.answers()) &&
         std::ranges::count(earlier.found->program.sources, next.path) > 0;
}

// If the student's program is broken, an old version of it must not pass in its place, and nor must
// a script beside it, which may be somebody else's checker.
bool rules_out(const Attempt& earlier, const Contender& next) {
  if (earlier.rank.helper || earlier.rank.copy) return false;
  if (next.rank.copy) return !earlier.rank.unnamed || is_broken(earlier);
  const bool has_second_chance =
      earlier.build.recipe.has_build_file() && (!earlier.found || !earlier.rank.is_c_family());
  return is_broken(earlier) && !has_second_chance && !earlier.build.recipe.is_commanded() &&
         (next.rank.helper ||
          (std::tie(next.rank.kind, next.rank.is_idle) >
               std::tie(earlier.rank.kind, earlier.rank.is_idle) &&
           next.rank.unnamed >= earlier.rank.unnamed) ||
          next.rank.shadowed > earlier.rank.shadowed);
}

struct Search {
  const Tree& sources;
  const Exam& exam;
  sandbox::Sandbox& sandbox;
  unsigned jobs;
  std::vector<Attempt> attempts;
  Duration building{};

  bool is_worth_trying(const Contender& next) const {
    if (std::ranges::any_of(attempts,
                            [&](const Attempt& earlier) { return has_covered(earlier, next); }))
      return false;
    if (std::ranges::none_of(attempts, &Attempt::answers))
      return std::ranges::none_of(attempts,
                                  [&](const Attempt& earlier) { return rules_out(earlier, next); });
    // It is tried only to be named, and a program that takes no input cannot answer.
    const auto file = sources.find(next.path);
    const std::optional<std::string>& input = exam.assignment.program.input;
    const ProgrammingLanguage* language = language_of(next.path);
    return file == sources.end() || !input || language == nullptr ||
           contains(lower(file->second.content), language->arguments_word) ||
           contains(file->second.content, *input);
  }

  void try_out(const Contender& contender) {
    const Conventions& conventions = exam.assignment.program;
    Recipe recipe = contender.recipe();
    const bool runs_otherwise = !conventions.run.empty() && !recipe.is_commanded() &&
                                !contender.rank.is_c_family() && !recipe.has_build_file();
    if (runs_otherwise) {
      recipe.deviations.push_back({"entry_point",
                                   tr("the assignment's commands do not start the program; {} does",
                                      joined(recipe.launch, " ")),
                                   Verdict::build_error});
    } else if (!conventions.run.empty()) {
      recipe.launch = conventions.run;
    }
    Build built = build(recipe, sources, exam.assignment, sandbox);
    building += built.time;
    std::vector<Program> programs = std::exchange(built.programs, {});
    std::ranges::sort(programs, std::greater(), [](const Program& program) {
      return std::tuple(!is_copy(program.label), !is_helper(program.label), program.label);
    });
    if (programs.empty()) attempts.push_back({contender.rank, contender.path, built});
    for (const Program& program : programs) {
      const bool is_rival = std::ranges::any_of(attempts, &Attempt::answers);
      Attempt attempt{contender.rank, contender.path, built,
                      discover(program, sources, exam, sandbox, jobs, !is_rival)};
      attempt.rank.copy |= is_copy(program.label);
      attempt.rank.helper |= is_helper(program.label);
      attempt.rank.unnamed |= programs.size() > 1 || attempt.rank.helper;
      if (is_broken(attempt) && recipe.optimised_by_us && !is_rival)
        try_unoptimised(program, attempt);
      attempts.push_back(std::move(attempt));
    }
  }

  void try_unoptimised(const Program& program, Attempt& attempt) const {
    const auto plain =
        rebuilt(program, attempt.build.recipe, no_optimisation, sources, exam.assignment, sandbox);
    if (!plain) return;
    Discovery found = discover(*plain, sources, exam, sandbox, jobs, false);
    if (!found.answers) return;
    attempt.found = std::move(found);
    attempt.fails_when_optimised = true;
  }
};

}  // namespace

std::optional<Attempt> search_for_program(const Tree& sources, const Exam& exam,
                                          sandbox::Sandbox& sandbox, unsigned jobs) {
  Search search{sources, exam, sandbox, jobs};
  std::size_t tries = 0;
  for (const Contender& contender : contenders_in(sources, exam.assignment.program)) {
    if (tries == most_contenders ||
        search.building > most_build_limits * exam.assignment.build_limits.wall)
      break;
    if (!search.is_worth_trying(contender)) continue;
    ++tries;
    search.try_out(contender);
  }
  if (search.attempts.empty()) return std::nullopt;
  return choose_among(search.attempts, sources);
}

}  // namespace pedra::judge
