#include <cmath>
#include <nlohmann/json.hpp>

#include "evidence.h"
#include "judge/text/json_text.h"
#include "writers.h"

namespace pedra::judge {
namespace {

using OrderedJson = nlohmann::ordered_json;

constexpr int profile_format = 1;

OrderedJson or_null(const std::string& text) {
  return text.empty() ? OrderedJson() : OrderedJson(text);
}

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
          {"message", or_null(measurement.message.in(language))}};
}

OrderedJson json_of(const StrategyProfile& strategy, const Profile& profile, Language language) {
  OrderedJson measurements = OrderedJson::array();
  for (const Measurement& measurement : strategy.measurements) {
    measurements.push_back(json_of(measurement, language));
  }
  return {
      {"strategy", strategy.strategy},
      {"problem", or_null(strategy.problem.in(language))},
      {"startup_cost", strategy.problem.empty() ? OrderedJson(strategy.startup) : OrderedJson()},
      {"pattern_growth", json_of(growth_with_pattern(strategy, profile.plan))},
      {"same_as", twins_of(strategy, profile)},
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
                            {"submission", or_null(profile.submission)},
                            {"assignment", profile.assignment},
                            {"sandbox", or_null(profile.sandbox)},
                            {"problem", or_null(profile.problem.in(language))},
                            {"unit", name_of(profile.unit)},
                            {"noisy", profile.unit == Unit::cpu_nanoseconds},
                            {"strategies", std::move(strategies)}};
  return dumped(json);
}

}  // namespace pedra::judge
