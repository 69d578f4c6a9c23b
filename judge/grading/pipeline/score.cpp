#include "pipeline.h"

#include <algorithm>

#include "judge/grading/list_report.h"

namespace pedra::judge {
namespace {

// Returns the score before rounding.
double score_strategy(StrategyReport& strategy, const Exam& exam, const Report& report) {
  double earned = 0;
  strategy.verdict = Verdict::accepted;
  for (GroupReport& group : strategy.groups) {
    const double weight = std::ranges::find(exam.groups, group.name, &Group::name)->weight;
    const bool passed = group.verdict == Verdict::accepted;
    group.max_score = rounded_score(weight);
    const double points = passed ? weight : weight * group.cases.value_or(CaseCount()).share;
    group.score =
        passed ? group.max_score
               : std::min(rounded_score(points), std::max(rounded_score(weight - 0.01), 0.0));
    earned += points;
    if (strategy.verdict == Verdict::accepted) strategy.verdict = group.verdict;
  }
  const Assignment& assignment = exam.assignment;
  if (strategy.memory_error && assignment.memcheck_percent > 0) {
    earned *= 1 - assignment.memcheck_percent / 100;
    if (strategy.verdict == Verdict::accepted) strategy.verdict = Verdict::runtime_error;
  }
  const auto costly = std::ranges::find_if(report.deviations, &Deviation::can_cost);
  if (assignment.deviations.reject && costly != report.deviations.end())
    strategy.verdict = costly->if_rejected;
  earned *= (1 - report.penalty / 100) * (1 - report.code_penalty / 100);
  strategy.score = rounded_score(earned);
  return earned;
}

}  // namespace

void score(Report& report, const Exam& exam) {
  if (report.verdict == Verdict::judge_error) return;
  const DeviationPolicy& policy = exam.assignment.deviations;
  const auto ours =
      std::ranges::find(report.deviations, Verdict::judge_error, &Deviation::if_rejected);
  if (policy.reject && ours != report.deviations.end()) {
    report.problem =
        tr("the assignment rejects deviations, and this machine caused one: {}", ours->message);
    report.verdict = Verdict::judge_error;
    report.score.reset();
    report.strategies.clear();
    report.deviations.clear();
    report.penalty = 0;
    return;
  }
  const double each = policy.reject ? 100 : policy.percent;
  const auto costly = std::ranges::count_if(report.deviations, &Deviation::can_cost);
  report.penalty = std::min(100.0, each * static_cast<double>(costly));
  const auto broken = std::ranges::count(report.code, true, &RuleFinding::is_broken);
  report.code_penalty = std::min(100.0, exam.assignment.code.percent * static_cast<double>(broken));
  report.verdict = Verdict::accepted;
  double total = 0;
  for (StrategyReport& strategy : report.strategies) {
    total += score_strategy(strategy, exam, report);
    if (report.verdict == Verdict::accepted) report.verdict = strategy.verdict;
  }
  report.score = rounded_score(total / static_cast<double>(report.strategies.size()));
}

}  // namespace pedra::judge
