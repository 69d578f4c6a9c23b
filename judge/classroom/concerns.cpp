#include "concerns.h"

#include <algorithm>
#include <set>

#include "judge/output/wording.h"

namespace pedra::judge {
namespace {

struct ConcernKind {
  Concern concern;
  std::string_view name;
  Text title;
};

// The worst first: a missing score, then one that may be wrong, then one that was lowered by rule.
const std::vector<ConcernKind>& concern_kinds() {
  static const std::vector<ConcernKind> kinds = {
      {Concern::judge_error, "judge_error", tr("Judge errors")},
      {Concern::not_graded, "not_graded", tr("Not built or not run")},
      {Concern::zero, "zero", tr("Scores of zero")},
      {Concern::several_programs, "several_programs", tr("Several programs")},
      {Concern::note, "note", tr("Notes")},
      {Concern::unstable, "unstable", tr("Unstable results")},
      {Concern::better_submission, "better_submission", tr("A better submission does not count")},
      {Concern::unshared, "unshared", tr("Teammates without their team's work")},
      {Concern::unread_work, "unread_work", tr("Work that came after its marking")},
      {Concern::replaced_copy, "replaced_copy", tr("Similar work that was replaced")},
      {Concern::broken_rule, "broken_rule", tr("Broken rules about the code")},
      {Concern::same_algorithm, "same_algorithm", tr("Strategies that are the same")},
      {Concern::mixed_algorithms, "mixed_algorithms", tr("Strategies that are partly brute force")},
      {Concern::unchecked_rule, "unchecked_rule", tr("Rules to check by hand")},
      {Concern::late, "late", tr("Late work")},
      {Concern::deviation, "deviation", tr("Deviations that cost points")},
      {Concern::missing_mark, "missing_mark", tr("Waiting for marks")}};
  return kinds;
}

const ConcernKind& kind_of_concern(Concern concern) {
  return *std::ranges::find(concern_kinds(), concern, &ConcernKind::concern);
}

void add_build_concerns(const Report& report, Concerns& concerns) {
  if (!report.build.other_programs.empty())
    concerns.emplace_back(Concern::several_programs, other_programs_in_words(report.build));
  for (const Deviation& deviation : report.deviations) {
    if (report.penalty > 0 && deviation.can_cost()) {
      concerns.emplace_back(Concern::deviation, deviation.message);
    } else if (deviation.kind == "extra_sources" && report.verdict != Verdict::accepted) {
      // Of two modules alike, the other may be the one that was meant.
      concerns.emplace_back(Concern::several_programs, deviation.message);
    }
  }
  if (report.build.method == "executable" && report.problem.empty())
    concerns.emplace_back(Concern::note, tr("{} was handed in ready to run, with no source file",
                                            report.build.program));
}

void add_test_concerns(const Report& report, Concerns& concerns) {
  // Passing nothing at all is more often a convention that went unnoticed than a wrong search.
  if (report.problem.empty() && report.score == 0)
    concerns.emplace_back(Concern::zero, in_words(report.verdict));
  if (!report.caveats.empty()) concerns.emplace_back(Concern::note, report.caveats.front());
  if (const Text near = near_the_limit_in_words(report); !near.empty())
    concerns.emplace_back(Concern::unstable, near);
  for (const StrategyReport& strategy : report.strategies) {
    for (const Counterexample& shown : strategy.counterexamples) {
      if (shown.failures == shown.runs) continue;
      concerns.emplace_back(Concern::unstable, tr("strategy {} failed {} of {} runs on one input",
                                                  strategy.strategy, shown.failures, shown.runs));
    }
  }
}

bool is_partly_brute_force(const Recognition& found) {
  return !found.also.empty() &&
         (found.name == "brute-force" || std::ranges::count(found.also, "brute-force") > 0);
}

void add_code_concerns(const Report& report, Concerns& concerns) {
  std::set<std::string> named;
  for (const StrategyReport& strategy : report.strategies) {
    if (!strategy.algorithm || named.contains(strategy.strategy)) continue;
    const Recognition& found = *strategy.algorithm;
    const Text message = tr("strategy {}: {}", strategy.strategy, in_words(found));
    named.insert(found.same_as.begin(), found.same_as.end());
    if (!found.same_as.empty()) {
      concerns.emplace_back(Concern::same_algorithm, message);
    } else if (is_partly_brute_force(found)) {
      concerns.emplace_back(Concern::mixed_algorithms, message);
    }
  }
  for (const RuleFinding& finding : report.code)
    concerns.emplace_back(finding.is_broken ? Concern::broken_rule : Concern::unchecked_rule,
                          finding.message);
}

}  // namespace

Concerns concerns_of(const Report& report) {
  Concerns concerns;
  if (!report.problem.empty()) {
    concerns.emplace_back(
        report.verdict == Verdict::judge_error ? Concern::judge_error : Concern::not_graded,
        report.problem);
  }
  add_test_concerns(report, concerns);
  add_build_concerns(report, concerns);
  add_code_concerns(report, concerns);
  return concerns;
}

void keep_what_counts(Concerns& concerns, const AssignmentList& assignment, bool is_score_set) {
  // Several strategies are meant to be several algorithms. A rule that names them reports a mixture
  // by itself.
  const bool minds_a_mixture = std::ranges::any_of(assignment.parts(), [](const Assignment* part) {
    return part->code.algorithms.empty() &&
           (part->code.distinct || part->program.strategies.size() > 1);
  });
  std::erase_if(concerns, [&](const auto& item) {
    return (is_score_set && is_about_the_report(item.first)) ||
           (item.first == Concern::mixed_algorithms && !minds_a_mixture);
  });
}

std::vector<Concern> concerns_worst_first() {
  std::vector<Concern> all;
  all.reserve(concern_kinds().size());
  for (const ConcernKind& kind : concern_kinds()) all.push_back(kind.concern);
  return all;
}

Text in_words(Concern concern) { return kind_of_concern(concern).title; }

std::string_view name_of(Concern concern) { return kind_of_concern(concern).name; }

}  // namespace pedra::judge
