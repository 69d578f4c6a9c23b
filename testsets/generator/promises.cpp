#include "promises.h"

#include <algorithm>

#include "plans.h"

namespace pedra::testsets {
namespace {

Plan plan_of(std::string_view group) {
  const auto found = std::ranges::find(plans(), group, &Plan::name);
  return found == plans().end() ? Plan() : *found;
}

std::string_view broken_by(const Promises& promises, const Totals& totals) {
  const auto exceeds = [](std::size_t total, std::size_t most) { return most > 0 && total > most; };
  if (exceeds(totals.cases, promises.case_total)) return "case_total";
  if (exceeds(totals.text, promises.text_total)) return "text_total";
  if (exceeds(totals.pattern, promises.pattern_total)) return "pattern_total";
  return exceeds(totals.matched, promises.matched_total) ? "matched_total" : "";
}

constexpr Skills prefix_or_equal = skill::prefix | skill::duplicate;

}  // namespace

Skills feature_of(std::string_view group) { return plan_of(group).feature; }

Skills ruled_out_in(const Setup& setup, std::string_view group) {
  Skills skills = (setup.promises.pattern_fits ? skill::longer : 0) |
                  (setup.promises.prefix_free ? prefix_or_equal : 0);
  for (const std::string& name : setup.dropped) skills |= feature_of(name) & ~plan_of(group).needs;
  return skills;
}

Skills ruled_out(const Setup& setup) {
  Skills skills = ruled_out_in(setup, "");
  for (const Plan& plan : plans()) {
    if ((skills & plan.needs) != 0 && std::ranges::count(setup.dropped, plan.name) == 0)
      skills &= ~plan.needs;
  }
  return skills & ~skill::many_cases;
}

std::vector<std::size_t> patterns_with(const Setup& setup, const Case& item, Skills unwanted) {
  if (unwanted == 0) return {};
  std::vector<std::size_t> found;
  for (std::size_t i = 0; const Skills skills : skills_by_pattern(setup, item, unwanted)) {
    if ((skills & unwanted) != 0) found.push_back(i);
    ++i;
  }
  return found;
}

bool has_any(const Setup& setup, const Case& item, Skills unwanted) {
  return !patterns_with(setup, item, unwanted).empty();
}

bool is_legal_without(const Setup& setup, const Case& item, Skills unwanted) {
  return is_legal(setup, item) && !has_any(setup, item, unwanted);
}

Totals totals_of(const Setup& setup, const Case& item) {
  Totals totals{.text = item.text.size(), .pattern = item.pattern_letters(), .cases = 1};
  if (setup.promises.matched_total == 0) return totals;
  for (std::size_t i = 0; const std::size_t count : match_counts(setup.rules, item))
    totals.matched += count * item.pattern_at(i++).size();
  return totals;
}

bool fits_in_a_file(const Setup& setup, const Totals& totals) {
  if (totals.cases > 1 && setup.is_single()) return false;
  if (totals.cases > few_cases && (ruled_out_in(setup, "") & skill::many_cases) != 0) return false;
  return broken_by(setup.promises, totals).empty();
}

std::string_view broken_by(const Setup& setup, const Cases& file) {
  Totals totals;
  for (const Case& item : file) {
    if (setup.promises.pattern_fits && has_any(setup, item, skill::longer)) return "pattern_fits";
    if (setup.promises.prefix_free && has_any(setup, item, prefix_or_equal)) return "prefix_free";
    totals = totals + totals_of(setup, item);
  }
  return broken_by(setup.promises, totals);
}

}  // namespace pedra::testsets
