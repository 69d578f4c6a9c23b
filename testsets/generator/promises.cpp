#include "promises.h"

#include <algorithm>
#include <array>

namespace pedra::testsets {
namespace {

struct Feature {
  std::string_view group;
  Skills skills = 0;
  Skills needs = 0;  // other features, which this group keeps when theirs are dropped
};

constexpr Skills laps_backwards = skill::of_kind(ring::MatchKind::backward_laps);

constexpr auto features = std::to_array<Feature>({
    {"seam", skill::of_kind(ring::MatchKind::seam)},
    {"backward", skill::of_kind(ring::MatchKind::backward)},
    {"backward-seam", skill::of_kind(ring::MatchKind::backward_seam) | laps_backwards},
    {"laps", skill::longer},
    {"octaves", skill::wraps},
    {"spellings", skill::flats | skill::rare_notes},
    {"spaces", skill::spaces | skill::only_spaces},
    {"nested-patterns", skill::nested},
    {"repeated-patterns", skill::duplicate},
    {"many-patterns", skill::many_patterns},
    {"several-matches", skill::several},
    {"longer-patterns", skill::longer},
    {"free-patterns", skill::anywhere},
    {"long-patterns", skill::long_pattern},
    {"limits", skill::long_text},
    {"overlaps", skill::overlapping, skill::several},
    {"many-cases", skill::many_cases},
    {speed_group, 0, skill::sizes},
});

Feature row_of(std::string_view group) {
  const auto* found = std::ranges::find(features, group, &Feature::group);
  return found == features.end() ? Feature() : *found;
}

constexpr Skills prefix_or_equal = skill::prefix | skill::duplicate;

}  // namespace

Skills feature_of(std::string_view group) { return row_of(group).skills; }

Skills ruled_out_in(const Setup& setup, std::string_view group) {
  Skills skills = (setup.promises.pattern_fits ? skill::longer : 0) |
                  (setup.promises.prefix_free ? prefix_or_equal : 0);
  for (const std::string& name : setup.dropped) skills |= feature_of(name) & ~row_of(group).needs;
  return skills;
}

Skills ruled_out(const Setup& setup) {
  Skills skills = ruled_out_in(setup, "");
  for (const Feature& row : features) {
    if (row.needs != 0 && std::ranges::count(setup.dropped, row.group) == 0) skills &= ~row.needs;
  }
  return skills & ~skill::many_cases;
}

std::size_t most_cases_in_a_file(const Setup& setup) {
  if (setup.is_single()) return 1;
  return (ruled_out_in(setup, "") & skill::many_cases) != 0 ? few_cases : SIZE_MAX;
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

std::string_view broken_by(const Promises& promises, const Totals& totals) {
  const auto exceeds = [](std::size_t total, std::size_t most) { return most > 0 && total > most; };
  if (exceeds(totals.cases, promises.case_total)) return "case_total";
  if (exceeds(totals.text, promises.text_total)) return "text_total";
  if (exceeds(totals.pattern, promises.pattern_total)) return "pattern_total";
  return exceeds(totals.matched, promises.matched_total) ? "matched_total" : "";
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
