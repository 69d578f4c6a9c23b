#include "search.h"

#include <set>
#include <utility>

#include "judge/basics/files/paths.h"
#include "judge/basics/text/pattern.h"
#include "judge/basics/text/printable.h"
#include "judge/program/compile/messages.h"
#include "judge/program/compile/sources.h"

namespace pedra::judge {
namespace {

constexpr std::size_t most_contenders = 12;
constexpr int most_build_limits = 2;

// It does not build or does not end well, unlike a generator of inputs, which only gives no
// answers.
bool is_broken(const Attempt& attempt) {
  return !attempt.found || (!attempt.answers() && attempt.found->fails);
}

// The sources that a build file should have built are a second chance for it, not another program.
bool stands_in_for(const Attempt& build_file, const std::string& path) {
  return build_file.build.recipe.has_build_file() && build_file.path != path &&
         is_below(path, folder_of(build_file.path));
}

// A build file or a command that works has said which program is meant. C that was built once is
// not built again with other flags, and a module of a program that answers is no program.
bool has_covered(const Attempt& earlier, const Contender& next) {
  if (earlier.answers() &&
      (earlier.build.recipe.method == "command" || stands_in_for(earlier, next.path)))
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
      earlier.build.recipe.has_build_file() && (!earlier.found || earlier.rank.language > 0);
  return is_broken(earlier) && !has_second_chance && earlier.build.recipe.method != "command" &&
         (next.rank.helper ||
          (next.rank.language > earlier.rank.language &&
           next.rank.unnamed >= earlier.rank.unnamed) ||
          next.rank.shadowed > earlier.rank.shadowed);
}

// It may be the student's latest version, so the instructor should hear that it was passed over.
bool was_expected_to_answer(const Attempt& other, const Attempt& chosen) {
  if (is_broken(other) && !other.rank.helper) return true;
  return other.rank < chosen.rank &&
         (!other.rank.unnamed || (other.rank.language == 0 && chosen.rank.language > 0));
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
    return file == sources.end() || !input || language_of(next.path).empty() ||
           contains(lower(file->second.content),
                    language_of(next.path) == "javascript" ? "argv" : "arg") ||
           contains(file->second.content, *input);
  }

  void try_out(const Contender& contender) {
    const Conventions& conventions = exam.assignment.program;
    Recipe recipe = contender.recipe();
    const bool runs_otherwise = !conventions.run.empty() && recipe.method != "command" &&
                                contender.rank.language > 0 && !recipe.has_build_file();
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

  // A failed build file or command says little, such as "missing separator", if the same sources
  // got further in a later attempt, or if only a later one came as far as a compiler's complaint.
  bool is_outdone(const Attempt& attempt) const {
    return !attempt.found && std::ranges::any_of(attempts, [&](const Attempt& later) {
      if (&later <= &attempt ||
          !(attempt.build.recipe.method == "command" || stands_in_for(attempt, later.path)))
        return false;
      if (later.found)
        return !later.rank.unnamed || is_broken(later) || later.build.recipe.method == "command";
      return !later.lack().empty() || has_match(windows_headers, later.build.report.log) ||
             (attempt.lack().empty() && !has_compiler_error(attempt.build.report.log) &&
              has_compiler_error(later.build.report.log));
    });
  }

  const Attempt& likeliest_failure() const {
    return *std::ranges::min_element(attempts, {}, [&](const Attempt& attempt) {
      return std::tuple(is_outdone(attempt), attempt.rank.copy, attempt.rank.helper,
                        attempt.rank.unnamed && !is_broken(attempt));
    });
  }

  void note_passed_over(Attempt& chosen) const {
    Program& program = chosen.found->program;
    const auto add_once = [&](Deviation deviation) {
      if (std::ranges::count(program.deviations, deviation.kind, &Deviation::kind) == 0)
        program.deviations.insert(program.deviations.begin(), std::move(deviation));
    };
    for (const Attempt& earlier : attempts) {
      if (earlier.rank > chosen.rank || earlier.answers() || earlier.path == chosen.path ||
          earlier.build.recipe.method == "command")
        continue;
      if (stands_in_for(earlier, chosen.path) && chosen.rank.language > 0 &&
          earlier.rank.language > 0)
        continue;
      if (stands_in_for(earlier, chosen.path) && !earlier.found) {
        const bool is_ours = !earlier.lack().empty();
        const std::string error = first_error(earlier.build.report.log);
        add_once({"build_file",
                  tr("{} does not build the program here, so {} was built without it:",
                     earlier.path, chosen.path) +
                      (is_ours ? earlier.lack()
                               : (error.empty() ? earlier.build.problem : verbatim(error))),
                  is_ours ? Verdict::judge_error : Verdict::build_error});
      } else if (chosen.answers() && was_expected_to_answer(earlier, chosen)) {
        add_once({"second_program",
                  earlier.found
                      ? tr("{} was graded, since {} gives no answers", program.label, earlier.path)
                      : tr("{} was graded, since {} does not build", program.label, earlier.path),
                  Verdict::no_output});
      }
    }
  }

  std::multiset<std::string_view> contents_of(const Attempt& attempt) const {
    std::multiset<std::string_view> contents;
    for (const std::string& path : attempt.found->program.sources) {
      if (!is_makefile(path) && !is_cmake_list(path)) contents.insert(sources.at(path).content);
    }
    return contents;
  }

  // An exact copy is the same program.
  void note_rivals(Attempt& chosen) const {
    bool is_a_tie = false;
    for (const Attempt& other : attempts) {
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
  const auto first = std::ranges::find_if(search.attempts, &Attempt::answers);
  Attempt chosen = first != search.attempts.end() ? *first : search.likeliest_failure();
  if (chosen.found) search.note_passed_over(chosen);
  if (chosen.answers()) search.note_rivals(chosen);
  return chosen;
}

}  // namespace pedra::judge
