#include "class_report.h"

#include <algorithm>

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

std::vector<std::string> algorithms_in(const Report& report) {
  std::vector<std::string> all;
  for (const StrategyReport& strategy : report.strategies) {
    const Recognition found = strategy.algorithm.value_or(Recognition());
    all.push_back(found.name);
    for (const std::string& other : found.also) all.back() += "+" + other;
  }
  if (std::ranges::count(all, Recognition().name) == std::ssize(all)) all.clear();
  return all;
}

void add_new_kinds(const std::vector<std::string>& kinds, std::vector<std::string>& all) {
  for (const std::string& kind : kinds) {
    if (std::ranges::count(all, kind) == 0) all.push_back(kind);
  }
}

void add_exercises(const ReportList& report, Feedback level, Row& row) {
  std::vector<Text> feedback;
  // The exercises tell of their own problems and scores.
  std::erase_if(row.concerns, [](const auto& item) { return is_grave(item.first); });
  for (const auto& [name, weight, part] : report.exercises) {
    row.exercises.push_back({name, part.verdict, part.score});
    const Row own = row_of("", part, level);
    const Text outcome = part.score
                             ? tr("{}, {} of 100", in_words(part.verdict), decimal(*part.score))
                             : in_words(part.verdict);
    const bool says_more = part.score != 100 && part.verdict != Verdict::missing_exercise;
    feedback.push_back(
        tr("{}: {}", name, says_more ? tr("{} ({})", outcome, own.feedback) : outcome));
    if (std::ranges::count(row.verdicts, part.verdict) == 0 && part.verdict != Verdict::accepted)
      row.verdicts.push_back(part.verdict);
    add_new_kinds(own.deviations, row.deviations);
    add_new_kinds(own.diagnoses, row.diagnoses);
    for (const std::string& found : own.algorithms) row.algorithms.push_back(name + ":" + found);
    if (part.verdict == Verdict::missing_exercise || part.adjustment) continue;
    for (const auto& [concern, message] : own.concerns)
      row.concerns.emplace_back(concern, tr("{}: {}", name, message));
  }
  std::stable_partition(row.concerns.begin(), row.concerns.end(),
                        [](const auto& item) { return item.first == Concern::judge_error; });
  if (report.adjustment) feedback.push_back(tr("From the instructor: {}", report.adjustment->note));
  row.feedback = join(feedback, "; ");
}

}  // namespace

ClassReport blank_class_report(const ExamList& exam) {
  ClassReport report{.assignment = exam.assignment.name,
                     .task = exam.assignment.task,
                     .seed = exam.assignment.seed,
                     .tests_digest = exam.digest,
                     .strategies = exam.assignment.program.strategies,
                     .rubric = exam.assignment.rubric};
  for (const Group& group : exam.groups) report.groups.push_back(group.name);
  for (const Exercise<Exam>& exercise : exam.exercises) report.exercises.push_back(exercise.name);
  return report;
}

Row row_of(const std::string& id, const ReportList& report, Feedback level) {
  Row row{.id = id,
          .name = report.submission,
          .verdict = report.verdict,
          .score = report.score,
          .concerns = concerns_of(report),
          .feedback = feedback_of(for_students(report, level)),
          .verdicts = verdicts_in(report),
          .algorithms = algorithms_in(report)};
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
  if (report.is_list()) add_exercises(report, level, row);
  return row;
}

std::string_view outcome_name(const Row& row) {
  if (row.stage == Stage::graded || row.stage == Stage::no_program) return name_of(row.verdict);
  return row.stage == Stage::pending ? "pending" : "missing";
}

Text outcome_in_words(const Row& row) {
  if (row.stage == Stage::graded)
    return row.verdicts.empty() ? in_words(row.verdict) : in_words(row.verdicts);
  if (row.stage == Stage::no_program) return tr("no program");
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

std::vector<ConcernList> concerns_in(const ClassReport& report) {
  std::vector<ConcernList> lists;
  for (const Concern concern : concerns_worst_first()) {
    ConcernList list{concern};
    for (const Row& row : report.rows) {
      std::vector<Text> messages;
      for (const auto& [kind, message] : row.concerns) {
        if (kind == concern) messages.push_back(message);
      }
      if (!messages.empty()) list.students.emplace_back(&row, join(messages, " · "));
    }
    if (is_about_the_report(concern)) {
      std::ranges::stable_sort(list.students, {},
                               [](const auto& student) { return student.first->score; });
    }
    if (!list.students.empty()) lists.push_back(std::move(list));
  }
  return lists;
}

}  // namespace pedra::judge
