#include "choice.h"

#include <set>

#include "judge/basics/text/pattern.h"
#include "judge/basics/text/printable.h"
#include "judge/program/compile/messages.h"
#include "judge/program/intake/file_kinds.h"

namespace pedra::judge {
namespace {

// It may be the student's latest version, so the instructor should hear that it was passed over.
bool was_expected_to_answer(const Attempt& other, const Attempt& chosen) {
  if (is_broken(other) && !other.rank.helper) return true;
  return other.rank < chosen.rank &&
         (!other.rank.unnamed || (other.rank.is_c_family() && !chosen.rank.is_c_family()));
}

Deviation build_file_deviation(const Attempt& failed, const Attempt& chosen) {
  const Text what = tr(
      "{} does not build the program here, so {} was built without it:", failed.path, chosen.path);
  if (!failed.lack().empty()) return {"build_file", what + failed.lack(), Verdict::judge_error};
  const std::string error = first_error(failed.build.report.log);
  return {"build_file", what + (error.empty() ? failed.build.problem : verbatim(error)),
          Verdict::build_error};
}

struct Choice {
  const std::vector<Attempt>& attempts;
  const Tree& sources;

  // A failed build file or command says little, such as "missing separator", if the same sources
  // got further in a later attempt, or if only a later one came as far as a compiler's complaint.
  bool is_outdone(const Attempt& attempt) const {
    return !attempt.found && std::ranges::any_of(attempts, [&](const Attempt& later) {
      if (&later <= &attempt ||
          !(attempt.build.recipe.is_commanded() || stands_in_for(attempt, later.path)))
        return false;
      if (later.found)
        return !later.rank.unnamed || is_broken(later) || later.build.recipe.is_commanded();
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

  std::multiset<std::string_view> contents_of(const Attempt& attempt) const {
    std::multiset<std::string_view> contents;
    for (const std::string& path : attempt.found->program.sources) {
      if (!is_build_file(path)) contents.insert(sources.at(path).content);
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

Attempt choose_among(const std::vector<Attempt>& attempts, const Tree& sources) {
  const Choice choice{attempts, sources};
  const auto first = std::ranges::find_if(attempts, &Attempt::answers);
  Attempt chosen = first != attempts.end() ? *first : choice.likeliest_failure();
  if (chosen.found) choice.note_passed_over(chosen);
  if (chosen.answers()) choice.note_rivals(chosen);
  return chosen;
}

}  // namespace pedra::judge
