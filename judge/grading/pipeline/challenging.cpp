#include "challenging.h"

#include "judge/grading/challenge/challenge.h"
#include "judge/grading/feedback/counterexamples.h"
#include "stage.h"

namespace pedra::judge {
namespace {

constexpr std::string_view challenged_group = "combined";

// As if the challenge were one more test of the group.
void charge(const Finding& found, const Exam& exam, GroupReport& group) {
  group.verdict = Verdict::wrong_answer;
  group.failure = failure_of(found.trial.run, found.trial.test, exam.assignment);
  group.failure->test = ++group.tests;
  group.failure->message = tr("{} (a challenge, made for this program)", group.failure->message);
  if (exam.assignment.scoring != Scoring::cases) return;
  std::size_t right = 0;
  for (const Test& test : std::ranges::find(exam.groups, group.name, &Group::name)->tests)
    right += test.cases.size();
  group.cases = {right, right + 1, 1 - 1 / static_cast<double>(right + 1)};
}

}  // namespace

bool challenges_count(const Exam& exam) {
  return exam.assignment.challenge == Challenge::on &&
         std::ranges::count(exam.groups, challenged_group, &Group::name) > 0;
}

void challenge_strategies(const Prepared& prepared, const Exam& exam, const GradingOptions& options,
                          Results& results) {
  const bool counts = challenges_count(exam);
  if (exam.assignment.challenge == Challenge::off || (!counts && !options.counterexamples)) return;
  const Challenges challenges(prepared, exam);
  if (challenges.empty()) return;
  in_stage(tr("challenging its hash"), results.runners.size(), options, [&](std::size_t i) {
    StrategyReport& strategy = results.report.strategies[i];
    const auto group = std::ranges::find(strategy.groups, challenged_group, &GroupReport::name);
    const Verdict so_far = group == strategy.groups.end() ? strategy.verdict : group->verdict;
    // One that has failed already is challenged only to tell it why.
    const bool has_passed = so_far == Verdict::accepted;
    if (!has_passed && (so_far != Verdict::wrong_answer || !options.counterexamples)) return;
    std::optional<Finding> found = challenges.failed_by(results.runners[i]);
    if (!found || (!has_passed && found->diagnosis.kind != hash_collision)) return;
    if (counts && has_passed) charge(*found, exam, *group);
    if (!counts && has_passed)
      found->diagnosis.explanation = found->diagnosis.explanation + tr("It costs no points here.");
    if (options.counterexamples) strategy.counterexamples = {present(results.runners[i], *found)};
  });
  score(results.report, exam);
}

}  // namespace pedra::judge
