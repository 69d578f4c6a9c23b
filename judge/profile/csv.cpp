#include <fmt/core.h>

#include "judge/text/ascii.h"
#include "judge/text/printable.h"
#include "writers.h"

namespace pedra::judge {
namespace {

// A spreadsheet takes a cell that starts with one of these for a formula, quoted or not.
constexpr std::string_view formula_starts = "=+-@";

std::string text_cell(std::string_view bytes) {
  const std::string text = printable(bytes);
  const bool is_formula = trim(text).find_first_of(formula_starts) == 0;
  return fmt::format("\"{}{}\"", is_formula ? "'" : "", replaced(text, "\"", "\"\""));
}

}  // namespace

std::string csv_of(const Profile& profile) {
  std::string csv = "strategy,family,pattern_length,text_length,verdict,cost,unit,sandbox\n";
  for (const StrategyProfile& strategy : profile.strategies) {
    for (const Measurement& row : strategy.measurements) {
      csv += fmt::format("{},{},{},{},{},{},{},{}\n", text_cell(strategy.strategy),
                         name_of(row.family), row.size.pattern, row.size.text, name_of(row.verdict),
                         row.verdict == Verdict::accepted ? std::to_string(row.cost) : "",
                         name_of(profile.unit), profile.sandbox);
    }
  }
  return csv;
}

}  // namespace pedra::judge
