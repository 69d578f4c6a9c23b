#include <cmath>

#include "evidence.h"
#include "judge/basics/text/json_text.h"
#include "judge/output/json.h"
#include "writers.h"

namespace pedra::judge {
namespace {

constexpr int profile_format = 1;

OrderedJson json_of(const std::optional<PatternGrowth>& growth) {
  if (!growth) return {};
  return {{"grew", growth->grew},
          {"factor", std::round(growth->factor * 100) / 100},
          {"from_length", growth->from.pattern},
          {"to_length", growth->to.pattern},
          {"family", name_of(growth->family)}};
}

OrderedJson json_of(const Measurement& measurement, Language language) {
  return {{"family", name_of(measurement.family)},
          {"pattern_length", measurement.size.pattern},
          {"text_length", measurement.size.text},
          {"verdict", name_of(measurement.verdict)},
          {"cost", measurement.verdict == Verdict::accepted ? OrderedJson(measurement.cost)
                                                            : OrderedJson()},
          {"message", unless_blank(measurement.message.in(language))}};
}

OrderedJson json_of(const StrategyProfile& strategy, const Profile& profile, Language language) {
  OrderedJson measurements = OrderedJson::array();
  for (const Measurement& measurement : strategy.measurements) {
    measurements.push_back(json_of(measurement, language));
  }
  return {
      {"strategy", strategy.strategy},
      {"problem", unless_blank(strategy.problem.in(language))},
      {"startup_cost", strategy.problem.empty() ? OrderedJson(strategy.startup) : OrderedJson()},
      {"pattern_growth", json_of(growth_with_pattern(strategy, profile.plan))},
      {"same_as", twins_of(strategy, profile)},
      {"algorithm",
       strategy.algorithm ? judge::json_of(*strategy.algorithm, language) : OrderedJson()},
      {"measurements", std::move(measurements)}};
}

}  // namespace

std::string json_of(const Profile& profile, Language language) {
  OrderedJson strategies = OrderedJson::array();
  for (const StrategyProfile& strategy : profile.strategies) {
    strategies.push_back(json_of(strategy, profile, language));
  }
  const OrderedJson json = {{"format", profile_format},
                            {"version", pedra_version()},
                            {"submission", unless_blank(profile.submission)},
                            {"assignment", profile.assignment},
                            {"sandbox", unless_blank(profile.sandbox)},
                            {"problem", unless_blank(profile.problem.in(language))},
                            {"unit", name_of(profile.unit)},
                            {"noisy", profile.unit == Unit::cpu_nanoseconds},
                            {"strategies", std::move(strategies)}};
  return dumped(json);
}

}  // namespace pedra::judge
