#include "wording.h"

#include <algorithm>

#include "evidence.h"
#include "judge/basics/text/printable.h"
#include "judge/output/wording.h"

namespace pedra::judge {
namespace {

std::string short_name(std::string_view name) {
  constexpr std::size_t widest = 24;  // holds every reference algorithm's name
  return abridge(printable(name), widest);
}

Cell about_pattern(const StrategyProfile& strategy, const Plan& plan) {
  const auto growth = growth_with_pattern(strategy, plan);
  if (!growth) {
    return {tr("There is too little to tell whether the worst case grows with the pattern."),
            Tone::warning};
  }
  const Text change = tr("from m = {} to {}, its cost was multiplied by {}", growth->from.pattern,
                         growth->to.pattern, decimal(growth->factor));
  if (!growth->grew) return {tr("The worst case did not grow with the pattern: {}.", change)};
  return {tr("The worst case ({}) grew with the pattern: {}.", name_of(growth->family), change)};
}

// The first failure of each verdict, with the other families that share it.
void add_failures(const StrategyProfile& strategy, std::vector<Cell>& findings) {
  std::vector<Verdict> told = {Verdict::accepted};
  for (const Measurement& first : strategy.measurements) {
    if (std::ranges::count(told, first.verdict) > 0) continue;
    told.push_back(first.verdict);
    std::vector<std::string> families;
    for (const Measurement& other : strategy.measurements) {
      if (other.verdict == first.verdict) families.emplace_back(name_of(other.family));
    }
    families.erase(std::unique(families.begin(), families.end()), families.end());
    findings.push_back({tr("Failed on {} ({}). First failure: {}.", join(families),
                           in_words(first.verdict), first.message),
                        Tone::bad});
  }
}

Cell cost_per_letter(const Measurement* measurement) {
  if (measurement == nullptr) return {verbatim("-"), Tone::faint};
  if (measurement->verdict != Verdict::accepted) return {in_words(measurement->verdict), Tone::bad};
  const double cost =
      static_cast<double>(measurement->cost) / static_cast<double>(measurement->size.text);
  // Three significant digits.
  return {decimal(cost, cost < 10 ? 2 : cost < 100 ? 1 : 0)};
}

}  // namespace

Text title_of(const Profile& profile) {
  if (profile.sandbox.empty()) {
    return tr("Profile of the reference algorithms, assignment {}", profile.assignment);
  }
  return tr("Profile of {}, assignment {}, sandbox {}", short_name(profile.submission),
            profile.assignment, profile.sandbox);
}

Text method_of(const Profile& profile) {
  if (profile.unit == Unit::comparisons) {
    return tr(
        "Cost is in comparisons of letters; for shift-and, in 64-bit words of state updated.");
  }
  const Text scope =
      tr("Start-up is taken off; reading the input is not. This is evidence, and changes no "
         "score.") +
      profile.why_smaller;
  if (profile.unit == Unit::instructions) {
    return tr("Cost is in instructions, counted by valgrind.") + scope;
  }
  return tr("Cost is in CPU time, which is noisy: trust only large gaps. Instructions were not "
            "counted, so equal strategies were not looked for. The reason: {}.",
            profile.why_timed) +
         scope;
}

Text label_of(const StrategyProfile& strategy, const Profile& profile) {
  return profile.sandbox.empty() ? verbatim(strategy.strategy)
                                 : tr("strategy {}", short_name(strategy.strategy));
}

std::vector<Cell> findings_about(const StrategyProfile& strategy, const Profile& profile) {
  if (!strategy.problem.empty()) {
    return {{tr("Not measured, since it fails on a tiny case: {}.", strategy.problem), Tone::bad}};
  }
  std::vector<Cell> findings = {about_pattern(strategy, profile.plan)};
  if (const auto growth = growth_with_text(strategy, profile.plan)) {
    findings.push_back({tr("From n = {} to {}, the worst case was multiplied by {}.",
                           growth->from.text, growth->to.text, decimal(growth->factor))});
  }
  std::vector<std::string> twins = twins_of(strategy, profile);
  if (!twins.empty()) {
    std::ranges::transform(twins, twins.begin(), short_name);
    findings.push_back(
        {tr("It costs the same as strategy {} on every case: they probably run the same search.",
            join(twins)),
         Tone::warning});
  }
  if (strategy.algorithm) findings.push_back({tr("Algorithm: {}", in_words(*strategy.algorithm))});
  add_failures(strategy, findings);
  return findings;
}

std::vector<std::vector<Cell>> table_of(const StrategyProfile& strategy, const Plan& plan) {
  std::vector<Size> columns = plan.by_pattern;
  std::vector<std::vector<Cell>> rows = {{{tr("family")}}};
  for (const Size size : plan.by_pattern) {
    rows.front().push_back({verbatim("m=" + std::to_string(size.pattern))});
  }
  for (const Size size : plan.by_text) {
    rows.front().push_back({verbatim("n=" + std::to_string(size.text))});
    columns.push_back(size);
  }
  for (const Family family : plan.families) {
    rows.push_back({{verbatim(name_of(family))}});
    for (const Size size : columns) {
      rows.back().push_back(cost_per_letter(strategy.find(family, size)));
    }
  }
  return rows;
}

Text table_caption(const Profile& profile) {
  return tr(
      "The tables give {} per letter of text, so a level row means O(n). First the pattern's "
      "length m varies, with n = {}; then the text's length n, with m = {}.",
      in_words(profile.unit), profile.plan.by_pattern.front().text,
      profile.plan.by_text.front().pattern);
}

}  // namespace pedra::judge
