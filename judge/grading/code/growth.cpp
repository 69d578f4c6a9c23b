#include "growth.h"

#include <algorithm>
#include <cmath>
#include <span>

#include "judge/basics/parallel.h"
#include "judge/program/trace/counting.h"

namespace pedra::judge {
namespace {

double size_at(const StepCount& count) {
  return static_cast<double>(count.pattern_letters + count.text_letters);
}

// Of the polynomial through these counts: Newton's divided difference. Start-up, and all the work
// that grows as a lower power of the size, cancel out of it.
double leading_coefficient(std::span<const StepCount> counts) {
  if (counts.size() == 1) return static_cast<double>(counts.front().steps);
  return (leading_coefficient(counts.subspan(1)) -
          leading_coefficient(counts.first(counts.size() - 1))) /
         (size_at(counts.back()) - size_at(counts.front()));
}

// Whether that highest power accounts for a fair part of the rise in the counts.
bool has_a_higher_power(std::span<const StepCount> counts) {
  const double rise =
      static_cast<double>(counts.back().steps) - static_cast<double>(counts.front().steps);
  const double its_steps =
      leading_coefficient(counts) * std::pow(size_at(counts.back()), counts.size() - 1);
  return rise > 0 && its_steps > rise / 6;
}

struct GrowthMeter {
  Runner graded;
  const Program& copy;
  unsigned jobs;

  // Each of these throws CannotCount.

  std::vector<StepCount> count(std::span<const GrowingCase> sizes) const {
    std::vector<std::pair<Test, Run>> plain;
    for (const GrowingCase& size : sizes) {
      Test test = graded.task().with_answers({size.item});
      Run run = graded.run(test);
      if (run.verdict != Verdict::accepted) {
        throw CannotCount(
            tr("it fails on {} ({})", graded.task().describe(size.item), in_words(run.verdict)));
      }
      plain.emplace_back(std::move(test), std::move(run));
    }
    const Runner counted{graded.assignment, copy, graded.invocation, graded.sandbox};
    std::vector<StepCount> counts(sizes.size());
    in_parallel(sizes.size(), jobs, [&](std::size_t i) {
      counts[i] = {sizes[i].pattern_letters, sizes[i].text_letters,
                   count_steps(counted, plain[i].first, plain[i].second)};
    });
    return counts;
  }

  StepCount count_one(const GrowingCase& size) const { return count({&size, 1}).front(); }

  // The largest size is run only if the others give cause.
  MeasuredGrowth measure(const GrowingCases& cases) const {
    std::vector<StepCount> smaller = count(std::span(cases.sizes).first(cases.sizes.size() - 1));
    MeasuredGrowth growth{cases.shape, smaller};
    if (!has_a_higher_power(smaller)) return growth;
    const double coefficient = leading_coefficient(smaller);
    growth.counts.push_back(count_one(cases.sizes.back()));
    // A true power keeps its coefficient as the sizes double. A logarithm halves it, and a change
    // of method at some size shows in only one of the two.
    if (leading_coefficient(std::span(growth.counts).subspan(1)) < coefficient * 3 / 4)
      return growth;
    // Threads that spin while they wait could give any counts.
    smaller[1] = count_one(cases.sizes[1]);
    if (std::abs(leading_coefficient(smaller) - coefficient) > coefficient / 8)
      throw CannotCount(tr("the counts differ from run to run"));
    growth.breaks_the_rule = true;
    return growth;
  }

  MeasuredGrowth worst_of(const std::vector<GrowingCases>& shapes) const {
    std::vector<MeasuredGrowth> all;
    const auto is_legal = [&](const GrowingCase& size) {
      return graded.task().objection_to({&size.item, 1}).empty();
    };
    for (const GrowingCases& cases : shapes) {
      if (!std::ranges::all_of(cases.sizes, is_legal)) continue;
      if (all.emplace_back(measure(cases)).breaks_the_rule) return all.back();
    }
    if (all.empty()) throw CannotCount(tr("the validator refuses the cases that would show it"));
    return std::ranges::max(all, {}, [](const MeasuredGrowth& one) { return one.counts[1].steps; });
  }
};

}  // namespace

void check_growth(const Prepared& prepared, const Assignment& assignment, sandbox::Sandbox& sandbox,
                  unsigned jobs, Report& report) {
  Program copy;
  try {
    copy = countable_copy(prepared.program, assignment, sandbox);
  } catch (const CannotCount& failure) {
    return report.code.push_back(
        {"complexity", false, tr("the program's steps were not counted: {}", failure.message)});
  }
  const std::size_t count = report.strategies.size();
  std::vector<Text> faults(count);
  std::vector<Text> doubts(count);
  in_parallel(count, jobs, [&](std::size_t i) {
    StrategyReport& strategy = report.strategies[i];
    const unsigned power = assignment.code.power_for(strategy.strategy);
    if (power == 0) return;
    GrowthMeter meter{{assignment, prepared.program, prepared.invocations[i], sandbox},
                      copy,
                      std::max(1U, jobs / static_cast<unsigned>(count))};
    // Being slow must not be a way to escape the count.
    sandbox::Limits& limits = meter.graded.limits;
    limits.cpu = std::max<Duration>(limits.cpu, std::chrono::seconds(5));
    limits.wall = wall_limit_for(limits.cpu);
    try {
      strategy.growth = meter.worst_of(assignment.task->growing_cases(power));
      if (!strategy.growth->breaks_the_rule) return;
      faults[i] =
          tr("strategy {} is not {}: its work grows as the {} of the size.", strategy.strategy,
             power_in_words(power), power == 1 ? tr("square") : tr("cube")) +
          in_words(*strategy.growth);
    } catch (const CannotCount& failure) {
      doubts[i] =
          tr("the steps of strategy {} were not counted: {}", strategy.strategy, failure.message);
    }
  });
  for (std::vector<Text>* parts : {&faults, &doubts}) {
    std::erase(*parts, Text());
    if (!parts->empty())
      report.code.push_back({"complexity", parts == &faults, join(*parts, "; ")});
  }
}

}  // namespace pedra::judge
