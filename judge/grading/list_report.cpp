#include "list_report.h"

#include <cmath>

namespace pedra::judge {
namespace {

// The higher, the more it says about the whole list.
int gravity_of(const Report& report) {
  if (report.verdict == Verdict::accepted) return 0;
  if (report.verdict == Verdict::missing_exercise) return 1;
  return report.score ? 2 : 3;
}

}  // namespace

double rounded_score(double score) {
  const double nearest = std::round(score * 100) / 100;
  return score < 100 - 1e-9 ? std::min(nearest, 99.99) : nearest;
}

void sum_up(ReportList& report) {
  if (!report.is_list()) return;
  double mean = 0;
  const Exercise<Report>* worst = nullptr;
  report.build.sources.clear();
  report.feedback_complete = true;
  for (std::size_t i = 0; i < report.size(); ++i) {
    const Exercise<Report>& exercise = report.exercises[i];
    std::ranges::copy(exercise.part.build.sources, std::back_inserter(report.build.sources));
    report.feedback_complete &= exercise.part.feedback_complete;
    if (exercise.weight == 0) continue;
    mean += exercise.part.score.value_or(0) * report.share_of_part(i);
    if (worst == nullptr || gravity_of(exercise.part) > gravity_of(worst->part)) worst = &exercise;
  }
  if (worst == nullptr) throw std::logic_error("no exercise counts");
  const Report& part = worst->part;
  report.verdict = part.verdict;
  report.score = part.score ? std::optional(rounded_score(mean)) : std::nullopt;
  report.problem = part.score ? Text() : tr("exercise {}: {}", worst->name, part.problem);
  const auto shares_it = [&](const Report* other) { return other->problem == part.problem; };
  if (part.verdict != Verdict::missing_exercise && std::ranges::all_of(report.parts(), shares_it))
    report.problem = part.problem;
}

}  // namespace pedra::judge
