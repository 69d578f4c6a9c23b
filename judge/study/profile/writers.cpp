#include "writers.h"

#include <cmath>

#include "evidence.h"
#include "judge/basics/files/table.h"
#include "judge/basics/text/json_text.h"
#include "judge/basics/text/printable.h"
#include "judge/output/json.h"
#include "wording.h"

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

std::string csv_of(const Profile& profile) {
  std::string csv = csv_line({"strategy", "family", "pattern_length", "text_length", "verdict",
                              "cost", "unit", "sandbox"});
  for (const StrategyProfile& strategy : profile.strategies) {
    for (const Measurement& row : strategy.measurements) {
      csv += csv_line({inert_cell(strategy.strategy), std::string(name_of(row.family)),
                       std::to_string(row.size.pattern), std::to_string(row.size.text),
                       std::string(name_of(row.verdict)),
                       row.verdict == Verdict::accepted ? std::to_string(row.cost) : "",
                       std::string(name_of(profile.unit)), profile.sandbox});
    }
  }
  return csv;
}

void show(const Profile& profile, Screen& screen) {
  screen.paragraph(title_of(profile), 0, Tone::strong);
  screen.blank_line();
  if (!profile.problem.empty()) {
    constexpr std::size_t most_log_lines = 40;  // a screenful
    screen.paragraph(tr("Nothing was measured: {}", profile.problem), 0, Tone::bad);
    screen.quote(printable_lines(profile.build_log, most_log_lines, Screen::columns - 4), 2);
    return;
  }
  screen.paragraph(method_of(profile), 0, profile.why_timed.empty() ? Tone::plain : Tone::warning);
  screen.paragraph(table_caption(profile));
  screen.blank_line();
  std::vector<std::vector<Cell>> families = {{{tr("family")}, {tr("cases")}}};
  for (const Family family : profile.plan.families) {
    families.push_back({{verbatim(name_of(family))}, {in_words(family)}});
  }
  screen.table(families);

  for (const StrategyProfile& strategy : profile.strategies) {
    screen.blank_line();
    screen.paragraph(label_of(strategy, profile), 0, Tone::strong);
    if (strategy.problem.empty()) screen.table(table_of(strategy, profile.plan));
    for (const Cell& finding : findings_about(strategy, profile)) {
      screen.paragraph(finding.text, 2, finding.tone);
    }
  }
}

}  // namespace pedra::judge
