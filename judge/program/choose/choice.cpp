#include "choice.h"

#include <set>

#include "judge/basics/files/paths.h"
#include "judge/basics/text/pattern.h"
#include "judge/basics/text/printable.h"
#include "judge/program/compile/messages.h"

namespace pedra::judge {
namespace {

Fit shown_by(const TriedProgram& one) { return one.fit.value_or(Fit()); }

// It ends well and gives no answers, and nothing in its name says that it should.
bool is_bystander(const TriedProgram& one) {
  return one.rank().unnamed && !one.answers() && !one.is_broken() && one.lack().empty() &&
         shown_by(one) == Fit();
}

// No run could show what it was written for.
bool never_started(const TriedProgram& one) { return !one.found || !one.found->advice.empty(); }

// The sources that a build file should have built are a second chance for it, not another program.
bool stands_in_for(const TriedProgram& failed, const TriedProgram& later) {
  if (failed.build.recipe.is_commanded()) return &later > &failed;
  if (!failed.build.recipe.has_build_file() || &later == &failed) return false;
  return later.build.recipe.has_build_file()
             ? &later > &failed && is_below(later.contender.path, folder_of(failed.contender.path))
             : later.contender.build_file == failed.contender.path;
}

Text why_it_stopped(const TriedProgram& one) {
  if (!one.lack().empty()) return one.lack();
  if (one.found) return one.found->advice;
  const std::string error = first_error(one.build.report.log);
  return error.empty() ? one.build.problem : verbatim(error);
}

// What may be due to another exercise in the submission costs nothing.
void excuse(std::vector<Deviation>& deviations, const std::string& build_file,
            const Tree& sources) {
  std::size_t programs = 0;
  std::size_t sharing = 0;
  for (const LooseProgram& program : loose_programs(sources)) {
    if (is_copy(program.main) || is_helper(program.main) || program.imported) continue;
    ++programs;
    if (is_below(program.main, folder_of(build_file))) ++sharing;
  }
  for (Deviation& deviation : deviations) {
    if ((programs > 1 && is_one_of(deviation.kind, {"extra_sources", "makefile_location"})) ||
        (sharing > 1 && is_one_of(deviation.kind, {"build_file", "build_status", "make_target"})))
      deviation.if_rejected = Verdict::accepted;
  }
}

struct Choice {
  const std::vector<TriedProgram>& tried;
  const Tree& sources;
  const Conventions& conventions;

  // The top build file says which sources make the program, even when they do not compile.
  bool declares_another(const TriedProgram& top, const TriedProgram& one) const {
    return top.contender.is_top && !top.found && &top != &one && top.lack().empty() &&
           has_compiler_error(top.build.report.log) &&
           contains(sources.at(top.contender.path).content, conventions.executable) &&
           (!stands_in_for(top, one) || one.rank().kind == Contender::Kind::script);
  }

  // It must not pass in the place of the student's program.
  bool is_ruled_out(const TriedProgram& one) const {
    return std::ranges::any_of(tried, [&](const TriedProgram& other) {
      const bool is_newer = !other.rank().copy && !other.rank().helper && !is_bystander(other);
      return (one.rank().copy && is_newer) || declares_another(other, one);
    });
  }

  // A failed build file or command says little, such as "missing separator", if the same sources
  // got further in a later try, or if only a later one came as far as a compiler's complaint.
  bool is_outdone(const TriedProgram& one) const {
    return !one.found && std::ranges::any_of(tried, [&](const TriedProgram& later) {
      if (!stands_in_for(one, later)) return false;
      if (later.found) return !is_bystander(later) || later.build.recipe.is_commanded();
      return !later.lack().empty() || has_match(windows_headers, later.build.report.log) ||
             (one.lack().empty() && !has_compiler_error(one.build.report.log) &&
              has_compiler_error(later.build.report.log));
    });
  }

  // Among equals the first wins, since they were tried in the order of their names.
  const TriedProgram& best() const {
    return *std::ranges::min_element(tried, {}, [&](const TriedProgram& one) {
      const Fit fit = shown_by(one);
      // Where no run has shown anything, one that could not be run may be the program.
      const auto benefit_of_doubt =
          std::tuple(one.rank().unnamed, one.lack().empty(), !never_started(one));
      return std::tuple(is_ruled_out(one), !fit.passes_the_sample, !fit.follows_the_task,
                        is_outdone(one), one.rank().copy, one.rank().helper, is_bystander(one),
                        fit == Fit() ? std::optional(benefit_of_doubt) : std::nullopt);
    });
  }

  std::multiset<std::string_view> contents_of(const TriedProgram& one) const {
    std::multiset<std::string_view> contents;
    for (const std::string& path :
         one.found ? one.found->program.sources : one.build.report.sources) {
      if (!is_build_file(path)) contents.insert(sources.at(path).content);
    }
    return contents;
  }

  bool may_be_meant(const TriedProgram& other, const TriedProgram& chosen) const {
    // An exact copy is the same program.
    if (stands_in_for(other, chosen) || stands_in_for(chosen, other) || is_outdone(other) ||
        contents_of(other) == contents_of(chosen))
      return shown_by(other) > shown_by(chosen);
    if (shown_by(other).passes_the_sample) return true;
    if (other.rank().copy || other.rank().helper || is_bystander(other)) return false;
    if (shown_by(other).follows_the_task) return true;
    if (other.answers()) return shown_by(chosen) == Fit();
    // Another exercise often crashes on this one's input.
    return never_started(other)
               ? !shown_by(chosen).passes_the_sample || other.rank() <= chosen.rank()
               : shown_by(chosen) == Fit() || (other.is_broken() && other.rank() < chosen.rank());
  }
};

}  // namespace

Chosen choose_among(const std::vector<TriedProgram>& tried, const Tree& sources,
                    const Conventions& conventions) {
  const Choice choice{tried, sources, conventions};
  const TriedProgram& best = choice.best();
  Chosen chosen{best};
  for (const TriedProgram& other : tried) {
    if (!choice.may_be_meant(other, best)) continue;
    chosen.program.build.report.other_programs.push_back(printable(other.label()));
    if (const Text why = why_it_stopped(other); !why.empty())
      chosen.notes.push_back(tr("{} could not be tried: {}", other.label(), why));
  }
  const auto failed = std::ranges::find_if(tried, [&](const TriedProgram& one) {
    return !one.found && one.build.recipe.has_build_file() && stands_in_for(one, best);
  });
  if (!chosen.program.found) return chosen;
  std::vector<Deviation>& deviations = chosen.program.found->program.deviations;
  const bool replaces_a_build_file =
      failed != tried.end() && best.rank().kind != Contender::Kind::script;
  if (replaces_a_build_file) {
    deviations.insert(
        deviations.begin(),
        {"build_file",
         tr("{} fails here, so {} was built without it:", failed->label(), best.contender.path) +
             why_it_stopped(*failed),
         failed->lack().empty() ? Verdict::build_error : Verdict::judge_error});
  }
  if (!deviations.empty())
    excuse(deviations, (replaces_a_build_file ? *failed : best).contender.path, sources);
  return chosen;
}

}  // namespace pedra::judge
