#include "class_report.h"

#include <algorithm>
#include <set>

#include "judge/grading/secrecy.h"
#include "judge/output/wording.h"

namespace pedra::judge {
namespace {

Text feedback_of(const Report& report) {
  std::vector<Text> parts;
  if (!report.problem.empty()) parts.push_back(tr("Nothing was graded: {}", report.problem));
  for (const StrategyReport& strategy : report.strategies) {
    if (!report.problem.empty()) break;
    Text part = tr("strategy {}: {}", strategy.strategy, in_words(strategy.verdict));
    if (!strategy.counterexamples.empty())
      part = tr("{} ({})", part, strategy.counterexamples.front().observation);
    parts.push_back(part);
  }
  if (report.penalty > 0) {
    parts.push_back(deviations_title(report) + report.deviations.front().message);
  }
  if (report.code_penalty > 0) {
    const auto first = std::ranges::find(report.code, true, &RuleFinding::is_broken);
    parts.push_back(code_title(report) + first->message);
  }
  if (report.adjustment) parts.push_back(tr("From the instructor: {}", report.adjustment->note));
  return join(parts, "; ");
}

void add_code_concerns(const Report& report, std::vector<std::pair<Concern, Text>>& concerns) {
  std::set<std::string> named;
  for (const StrategyReport& strategy : report.strategies) {
    if (!strategy.algorithm || strategy.algorithm->same_as.empty() ||
        named.contains(strategy.strategy))
      continue;
    named.insert(strategy.algorithm->same_as.begin(), strategy.algorithm->same_as.end());
    concerns.emplace_back(Concern::same_algorithm,
                          tr("strategy {}: {}", strategy.strategy, in_words(*strategy.algorithm)));
  }
  for (const RuleFinding& finding : report.code)
    concerns.emplace_back(finding.is_broken ? Concern::broken_rule : Concern::unchecked_rule,
                          finding.message);
}

std::vector<std::pair<Concern, Text>> concerns_of(const Report& report) {
  std::vector<std::pair<Concern, Text>> concerns;
  if (!report.problem.empty()) {
    concerns.emplace_back(
        report.verdict == Verdict::judge_error ? Concern::judge_error : Concern::not_graded,
        report.problem);
  }
  // Passing nothing at all is more often a convention that went unnoticed than a wrong search.
  if (report.problem.empty() && report.score == 0)
    concerns.emplace_back(Concern::zero, in_words(report.verdict));
  std::vector<Text> deviations;
  deviations.reserve(report.deviations.size());
  for (const Deviation& deviation : report.deviations) deviations.push_back(deviation.message);
  if (!deviations.empty()) concerns.emplace_back(Concern::deviation, join(deviations, " · "));
  for (const StrategyReport& strategy : report.strategies) {
    for (const Counterexample& shown : strategy.counterexamples) {
      if (shown.failures == shown.runs) continue;
      concerns.emplace_back(Concern::unstable, tr("strategy {} failed {} of {} runs on one input",
                                                  strategy.strategy, shown.failures, shown.runs));
    }
  }
  if (!report.build.other_programs.empty())
    concerns.emplace_back(Concern::several_programs, other_programs_in_words(report.build));
  add_code_concerns(report, concerns);
  if (report.build.method == "executable" && report.problem.empty())
    concerns.emplace_back(Concern::note, tr("{} was handed in ready to run, with no source file",
                                            report.build.program));
  if (!report.notes.empty()) concerns.emplace_back(Concern::note, report.notes.front());
  return concerns;
}

struct ConcernNames {
  std::string_view name;
  Text title;
};

const ConcernNames& names_of(Concern concern) {
  static const std::vector<ConcernNames> in_order = {
      {"judge_error", tr("Judge errors")},
      {"not_graded", tr("Not built or not run")},
      {"zero", tr("Scores of zero")},
      {"deviation", tr("Deviations")},
      {"unstable", tr("Unstable results")},
      {"note", tr("Notes")},
      {"several_programs", tr("Several programs")},
      {"same_algorithm", tr("Strategies that are the same")},
      {"broken_rule", tr("Broken rules about the code")},
      {"unchecked_rule", tr("Rules to check by hand")},
      {"missing_mark", tr("Waiting for marks")},
      {"better_submission", tr("A better submission does not count")},
      {"late", tr("Late work")}};
  return in_order.at(static_cast<std::size_t>(concern));
}

}  // namespace

ClassReport blank_class_report(const Exam& exam) {
  ClassReport report{.assignment = exam.assignment.name,
                     .task = exam.assignment.task,
                     .seed = exam.assignment.seed,
                     .tests_digest = exam.digest,
                     .strategies = exam.assignment.program.strategies,
                     .rubric = exam.assignment.rubric};
  for (const Group& group : exam.groups) report.groups.push_back(group.name);
  return report;
}

Row row_of(const std::string& id, const Report& report, Feedback level) {
  Row row{.id = id,
          .name = report.submission,
          .verdict = report.verdict,
          .score = report.score,
          .concerns = concerns_of(report),
          .feedback = feedback_of(for_students(report, level)),
          .verdicts = verdicts_in(report)};
  if (report.adjustment) row.note = report.adjustment->note;
  for (const Deviation& deviation : report.deviations) row.deviations.push_back(deviation.kind);
  for (const StrategyReport& strategy : report.strategies) {
    row.strategy_scores.push_back(strategy.score);
    row.passes.resize(strategy.groups.size());
    for (std::size_t i = 0; i < strategy.groups.size(); ++i) {
      if (strategy.groups[i].verdict == Verdict::accepted) ++row.passes[i];
    }
    for (const Counterexample& shown : strategy.counterexamples) {
      if (std::ranges::count(row.diagnoses, shown.diagnosis) == 0)
        row.diagnoses.push_back(shown.diagnosis);
    }
  }
  return row;
}

std::string_view outcome_name(const Row& row) {
  if (row.stage == Stage::graded) return name_of(row.verdict);
  return row.stage == Stage::pending ? "pending" : "missing";
}

Text outcome_in_words(const Row& row) {
  if (row.stage == Stage::graded)
    return row.verdicts.empty() ? in_words(row.verdict) : in_words(row.verdicts);
  return row.stage == Stage::pending ? tr("being graded") : tr("no submission");
}

std::string label_for(const Row& row) {
  return row.id == row.name ? row.id : row.name + " (" + row.id + ")";
}

Text summary_of(const ClassReport& report) {
  double total = 0;
  double scored = 0;
  for (const Row& row : report.rows) {
    total += row.score.value_or(0);
    scored += row.score ? 1 : 0;
  }
  const auto accepted = std::ranges::count(report.rows, Verdict::accepted, &Row::verdict);
  const auto missing = std::ranges::count(report.rows, Stage::missing, &Row::stage);
  const Text counts = report.is_enrolment
                          ? tr("Students who submitted: {} of {}. Accepted: {}.",
                               std::ssize(report.rows) - missing, report.rows.size(), accepted)
                          : tr("Submissions: {}. Accepted: {}.", report.rows.size(), accepted);
  return scored == 0 ? counts : counts + tr("Mean score: {}.", decimal(total / scored, 1));
}

Text seed_warning(const ClassReport& report) {
  if (report.is_enrolment || is_secret(report.seed)) return {};
  return tr(
      "Students can guess the seed {}, and then score 100 with a table of answers from `pedra "
      "gen`. Give --seed a random number of eleven digits or more, or grade into a new folder.",
      report.seed);
}

Text in_words(Concern concern) { return names_of(concern).title; }

std::string_view name_of(Concern concern) { return names_of(concern).name; }

}  // namespace pedra::judge
