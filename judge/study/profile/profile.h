// What each strategy cost on each case of a plan. Each output format is a function of this value.
#pragma once

#include <cstdint>
#include <optional>

#include "judge/grading/report.h"
#include "plan.h"

namespace pedra::judge {

enum class Unit {
  instructions,
  cpu_nanoseconds,  // the only noisy one
  comparisons,      // of the reference algorithms
};

std::string_view name_of(Unit unit);
Text in_words(Unit unit);

using Cost = std::uint64_t;

struct Measurement {
  Family family = Family::random;
  Size size;
  Verdict verdict = Verdict::accepted;
  Text message;   // what went wrong
  Cost cost = 0;  // of one case, start-up taken off; meaningless unless accepted
};

struct StrategyProfile {
  std::string strategy;
  Text problem;  // why nothing was measured
  Cost startup = 0;
  // In the plan's order. A family ends at the first size that passes a limit.
  std::vector<Measurement> measurements;
  std::optional<Recognition> algorithm;

  // Null if that case was not run.
  const Measurement* find(Family family, Size size) const;

  // Empty unless that case was answered rightly.
  std::optional<Cost> cost(Family family, Size size) const;
};

struct Profile {
  std::string submission;  // empty for the reference algorithms
  std::string assignment;
  std::string sandbox;  // empty for the reference algorithms, which run in this process
  Unit unit = Unit::instructions;
  Text why_timed;  // why instructions could not be counted
  Plan plan;
  std::vector<StrategyProfile> strategies;
  Text problem;  // why there is no program to measure
  std::string build_log;
  Text why_smaller;  // than the assignment allows
};

}  // namespace pedra::judge
