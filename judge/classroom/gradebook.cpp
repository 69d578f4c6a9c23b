#include "gradebook.h"

#include <cmath>

#include "judge/basics/files/table.h"
#include "judge/basics/settings/quantities.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/errors.h"
#include "judge/basics/text/json_text.h"
#include "judge/output/wording.h"

namespace pedra::judge {
namespace {

std::vector<std::string> strategies_of_anybody(const ClassReport& report) {
  std::vector<std::string> names = report.strategies;
  for (const Row& row : report.rows) {
    for (const std::string& name : row.own_strategies) {
      if (std::ranges::count(names, name) == 0) names.push_back(name);
    }
  }
  return names;
}

std::optional<double> score_of_strategy(const std::string& name, const Row& row,
                                        const ClassReport& report) {
  const auto& own = row.own_strategies.empty() ? report.strategies : row.own_strategies;
  const auto index = static_cast<std::size_t>(std::ranges::find(own, name) - own.begin());
  return index < row.strategy_scores.size() ? std::optional(row.strategy_scores[index])
                                            : std::nullopt;
}

}  // namespace

double parse_scale(std::string_view text) {
  const double scale = parse_decimal(text, 10'000);
  if (scale < 1) throw BadInput(tr("the top mark must be 1 or more"));
  return scale;
}

std::string gradebook_csv(const ClassReport& report, const GradebookStyle& style) {
  const char separator = style.semicolons ? ';' : ',';
  CsvRow heading = {"id", "name", "score", "verdict"};
  const std::vector<std::string> strategies = strategies_of_anybody(report);
  for (const std::string& strategy : strategies)
    heading.push_back(inert_cell("strategy_" + strategy));
  for (const std::string& name : report.exercises)
    heading.push_back(inert_cell("exercise_" + name));
  heading.insert(heading.end(), {"deviations", "note"});
  const std::vector<std::string> parts = marked_parts(report.rubric);
  for (const std::string& part : parts) heading.push_back(inert_cell(part));
  if (!report.rubric.empty()) heading.emplace_back("grade");
  const bool has_algorithms = report.has_algorithms();
  if (has_algorithms) heading.emplace_back("algorithms");
  std::string text = std::string(byte_order_mark) + csv_line(heading, separator);
  const auto mark = [&](std::optional<double> score) {
    return score ? scaled(*score, style.scale, style.semicolons) : "";
  };
  for (const Row& row : report.rows) {
    CsvRow cells = {inert_cell(row.id), inert_cell(row.name), mark(row.score),
                    std::string(outcome_name(row))};
    for (const std::string& strategy : strategies)
      cells.push_back(mark(score_of_strategy(strategy, row, report)));
    std::ranges::transform(report.exercises, std::back_inserter(cells), [&](const auto& name) {
      const ExerciseResult* result = row.result_in(name);
      return result != nullptr ? mark(result->score) : "";
    });
    cells.insert(cells.end(),
                 {joined(row.deviations, " "), inert_cell(row.note.in(style.language))});
    for (const std::string& part : parts)
      cells.push_back(row.marks.contains(part) ? mark(row.marks.at(part)) : "");
    if (!report.rubric.empty()) cells.push_back(mark(row.grade));
    if (has_algorithms) cells.push_back(inert_cell(joined(row.algorithms, " ")));
    text += csv_line(cells, separator);
  }
  return text;
}

std::string class_json(const ClassReport& report, Language language) {
  OrderedJson json = {{"format", 1},
                      {"version", pedra_version()},
                      {"assignment", report.assignment},
                      {"seed", std::to_string(report.seed)},
                      {"tests_hash", report.tests_digest},
                      {"assignment_hash", report.assignment_digest},
                      {"sandbox", report.sandbox},
                      {"students", OrderedJson::array()},
                      {"similar_pairs", OrderedJson::array()},
                      {"clusters", OrderedJson::array()},
                      {"changes", OrderedJson::array()}};
  for (const Row& row : report.rows) {
    OrderedJson concerns = OrderedJson::array();
    for (const auto& [concern, message] : row.concerns) {
      concerns.push_back({{"kind", name_of(concern)}, {"message", message.in(language)}});
    }
    const Basis& basis = report.bases.at(row.id);
    json["students"].push_back({{"id", row.id},
                                {"name", row.name},
                                {"verdict", outcome_name(row)},
                                {"score", or_null<OrderedJson>(row.score)},
                                {"marks", row.marks},
                                {"grade", or_null<OrderedJson>(report.grade_of(row))},
                                {"judged_score", or_null<OrderedJson>(basis.judged_score)},
                                {"late_percent", or_null<OrderedJson>(basis.late_percent)},
                                {"submission_hash", basis.submission_digest},
                                {"diagnoses", row.diagnoses},
                                {"concerns", concerns}});
    for (const auto& [name, verdict, score] : row.exercises) {
      json["students"].back()["exercises"].push_back(
          {{"name", name}, {"verdict", name_of(verdict)}, {"score", or_null<OrderedJson>(score)}});
    }
  }
  for (const SimilarPair& pair : report.pairs) {
    json["similar_pairs"].push_back({{"first", report.id_at(pair.first)},
                                     {"second", report.id_at(pair.second)},
                                     {"percent", std::lround(pair.share * 100)}});
  }
  for (const Cluster& cluster : report.clusters) {
    OrderedJson& ids = json["clusters"].emplace_back();
    for (const std::size_t member : cluster) ids.push_back(report.id_at(member));
  }
  for (const GradeChange& change : report.changes) {
    json["changes"].push_back({{"id", change.id},
                               {"before", or_null<OrderedJson>(change.before)},
                               {"after", or_null<OrderedJson>(change.after)},
                               {"message", change.cause.in(language)}});
  }
  return dumped(json);
}

}  // namespace pedra::judge
