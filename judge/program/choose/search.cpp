#include "search.h"

#include <set>
#include <utility>

#include "judge/basics/files/paths.h"
#include "judge/basics/text/pattern.h"
#include "judge/basics/text/printable.h"
#include "judge/program/compile/messages.h"
#include "judge/program/compile/sources.h"
#include "judge/program/intake/file_kinds.h"

namespace pedra::judge {
namespace {

constexpr std::size_t most_contenders = 12;
constexpr int most_build_limits = 2;

// It does not build or does not end well, unlike a generator of inputs, which only gives no
// answers.
bool is_broken(const TriedProgram& one) {
  return !one.found || (!one.answers() && one.found->fails);
}

// The sources that a build file should have built are a second chance for it, not another program.
bool stands_in_for(const TriedProgram& build_file, const std::string& path) {
  return build_file.build.recipe.has_build_file() && build_file.path != path &&
         is_below(path, folder_of(build_file.path));
}

// A build file or a command that works has said which program is meant. C that was built once is
// not built again with other flags, and a module of a program that answers is no program.
bool has_covered(const TriedProgram& earlier, const Contender& next) {
  if (earlier.answers() &&
      (earlier.build.recipe.is_commanded() || stands_in_for(earlier, next.path)))
    return true;
  return earlier.found && (is_compiled(next.path) || earlier.answers()) &&
         std::ranges::count(earlier.found->program.sources, next.path) > 0;
}

// If the student's program is broken, an old version of it must not pass in its place, and nor must
// a script beside it, which may be somebody else's checker.
bool rules_out(const TriedProgram& earlier, const Contender& next) {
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
  std::vector<TriedProgram> tried;
  Duration building{};

  bool is_worth_trying(const Contender& next) const {
    if (std::ranges::any_of(
            tried, [&](const TriedProgram& earlier) { return has_covered(earlier, next); }))
      return false;
    if (std::ranges::none_of(tried, &TriedProgram::answers))
      return std::ranges::none_of(
          tried, [&](const TriedProgram& earlier) { return rules_out(earlier, next); });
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
    if (programs.empty()) tried.push_back({contender.rank, contender.path, built});
    for (const Program& program : programs) {
      const bool is_rival = std::ranges::any_of(tried, &TriedProgram::answers);
      TriedProgram one{contender.rank, contender.path, built,
                       discover(program, sources, exam, sandbox, jobs, !is_rival)};
      one.rank.copy |= is_copy(program.label);
      one.rank.helper |= is_helper(program.label);
      one.rank.unnamed |= programs.size() > 1 || one.rank.helper;
      if (is_broken(one) && recipe.optimised_by_us && !is_rival) try_unoptimised(program, one);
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

// It may be the student's latest version, so the instructor should hear that it was passed over.
bool was_expected_to_answer(const TriedProgram& other, const TriedProgram& chosen) {
  if (is_broken(other) && !other.rank.helper) return true;
  return other.rank < chosen.rank &&
         (!other.rank.unnamed || (other.rank.is_c_family() && !chosen.rank.is_c_family()));
}

Deviation build_file_deviation(const TriedProgram& failed, const TriedProgram& chosen) {
  const Text what = tr(
      "{} does not build the program here, so {} was built without it:", failed.path, chosen.path);
  if (!failed.lack().empty()) return {"build_file", what + failed.lack(), Verdict::judge_error};
  const std::string error = first_error(failed.build.report.log);
  return {"build_file", what + (error.empty() ? failed.build.problem : verbatim(error)),
          Verdict::build_error};
}

struct Choice {
  const std::vector<TriedProgram>& tried;
  const Tree& sources;

  // A failed build file or command says little, such as "missing separator", if the same sources
  // got further in a later try, or if only a later one came as far as a compiler's complaint.
  bool is_outdone(const TriedProgram& one) const {
    return !one.found && std::ranges::any_of(tried, [&](const TriedProgram& later) {
      if (&later <= &one || !(one.build.recipe.is_commanded() || stands_in_for(one, later.path)))
        return false;
      if (later.found)
        return !later.rank.unnamed || is_broken(later) || later.build.recipe.is_commanded();
      return !later.lack().empty() || has_match(windows_headers, later.build.report.log) ||
             (one.lack().empty() && !has_compiler_error(one.build.report.log) &&
              has_compiler_error(later.build.report.log));
    });
  }

  const TriedProgram& likeliest_failure() const {
    return *std::ranges::min_element(tried, {}, [&](const TriedProgram& one) {
      return std::tuple(is_outdone(one), one.rank.copy, one.rank.helper,
                        one.rank.unnamed && !is_broken(one));
    });
  }

  void note_passed_over(TriedProgram& chosen) const {
    Program& program = chosen.found->program;
    const auto add_once = [&](Deviation deviation) {
      if (std::ranges::count(program.deviations, deviation.kind, &Deviation::kind) == 0)
        program.deviations.insert(program.deviations.begin(), std::move(deviation));
    };
    for (const TriedProgram& earlier : tried) {
      if (earlier.rank > chosen.rank || earlier.answers() || earlier.path == chosen.path ||
          earlier.build.recipe.is_commanded())
        continue;
      if (stands_in_for(earlier, chosen.path) && !chosen.rank.is_c_family() &&
          !earlier.rank.is_c_family())
        continue;
      if (stands_in_for(earlier, chosen.path) && !earlier.found) {
        add_once(build_file_deviation(earlier, chosen));
      } else if (chosen.answers() && was_expected_to_answer(earlier, chosen)) {
        add_once({"second_program",
                  earlier.found
                      ? tr("{} was graded, since {} gives no answers", program.label, earlier.path)
                      : tr("{} was graded, since {} does not build", program.label, earlier.path),
                  Verdict::no_output});
      }
    }
  }

  std::multiset<std::string_view> contents_of(const TriedProgram& one) const {
    std::multiset<std::string_view> contents;
    for (const std::string& path : one.found->program.sources) {
      if (!is_build_file(path)) contents.insert(sources.at(path).content);
    }
    return contents;
  }

  // An exact copy is the same program.
  void note_rivals(TriedProgram& chosen) const {
    bool is_a_tie = false;
    for (const TriedProgram& other : tried) {
      if (!other.answers() || contents_of(other) == contents_of(chosen)) continue;
      chosen.build.report.other_programs.push_back(printable(other.found->program.label));
      is_a_tie |= other.rank == chosen.rank;
    }
    if (is_a_tie) {
      chosen.found->program.deviations.push_back(
          {"several_programs", tr("nothing says which of several programs is the one to grade"),
           Verdict::build_error});
    }
  }
};

// The first that answers, with its deviations and its rivals. If none does, the one that the
// student most likely meant. There is at least one.
TriedProgram choose_among(const std::vector<TriedProgram>& tried, const Tree& sources) {
  const Choice choice{tried, sources};
  const auto first = std::ranges::find_if(tried, &TriedProgram::answers);
  TriedProgram chosen = first != tried.end() ? *first : choice.likeliest_failure();
  if (chosen.found) choice.note_passed_over(chosen);
  if (chosen.answers()) choice.note_rivals(chosen);
  return chosen;
}

}  // namespace

std::optional<TriedProgram> search_for_program(const Tree& sources, const Exam& exam,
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
  if (search.tried.empty()) return std::nullopt;
  return choose_among(search.tried, sources);
}

}  // namespace pedra::judge
