#include "gradebook.h"

#include <cmath>
#include <nlohmann/json.hpp>

#include "judge/files/table.h"
#include "judge/text/ascii.h"
#include "judge/text/json_text.h"

namespace pedra::judge {

std::string scaled(double score, double scale, bool decimal_comma) {
  // Nudged, so that a half that binary cannot hold exactly goes up as it does on paper.
  const double hundredths = std::round(score * scale + 1e-6);
  const double top = std::floor(scale * 100 + 1e-6) - (score < 100 ? 1 : 0);
  return decimal(std::clamp(hundredths, 0.0, std::max(top, 0.0)) / 100)
      .in(decimal_comma ? Language::portuguese : Language::english);
}

std::string gradebook_csv(const ClassReport& report, const GradebookStyle& style) {
  const char separator = style.semicolons ? ';' : ',';
  CsvRow heading = {"id", "name", "score", "verdict"};
  for (const std::string& strategy : report.strategies)
    heading.push_back(inert_cell("strategy_" + strategy));
  heading.insert(heading.end(), {"deviations", "note"});
  std::string text = std::string(byte_order_mark) + csv_line(heading, separator);
  const auto mark = [&](double score) { return scaled(score, style.scale, style.semicolons); };
  for (const Row& row : report.rows) {
    CsvRow cells = {inert_cell(row.id), inert_cell(row.name), row.score ? mark(*row.score) : "",
                    std::string(outcome_name(row))};
    for (const double score : row.strategy_scores) cells.push_back(mark(score));
    cells.resize(heading.size() - 2);
    cells.insert(cells.end(),
                 {joined(row.deviations, " "), inert_cell(row.note.in(style.language))});
    text += csv_line(cells, separator);
  }
  return text;
}

std::string class_json(const ClassReport& report, Language language) {
  using Json = nlohmann::ordered_json;
  Json json = {{"format", 1},
               {"version", pedra_version()},
               {"assignment", report.assignment},
               {"seed", std::to_string(report.seed)},
               {"tests_hash", report.tests_digest},
               {"sandbox", report.sandbox},
               {"students", Json::array()},
               {"similar_pairs", Json::array()}};
  for (const Row& row : report.rows) {
    Json concerns = Json::array();
    for (const auto& [concern, message] : row.concerns) {
      concerns.push_back({{"kind", name_of(concern)}, {"message", message.in(language)}});
    }
    json["students"].push_back({{"id", row.id},
                                {"name", row.name},
                                {"verdict", outcome_name(row)},
                                {"score", row.score ? Json(*row.score) : Json()},
                                {"diagnoses", row.diagnoses},
                                {"concerns", concerns}});
  }
  for (const SimilarPair& pair : report.pairs) {
    json["similar_pairs"].push_back({{"first", report.rows[pair.first].id},
                                     {"second", report.rows[pair.second].id},
                                     {"percent", std::lround(pair.share * 100)}});
  }
  return dumped(json);
}

}  // namespace pedra::judge
