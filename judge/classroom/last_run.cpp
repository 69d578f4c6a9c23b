#include "last_run.h"

#include <cmath>
#include <filesystem>

#include "judge/basics/files/disk.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/json_text.h"
#include "judge/output/wording.h"

namespace pedra::judge {
namespace {

namespace fs = std::filesystem;

std::optional<double> number_at(const nlohmann::json& object, const char* key) {
  return object.contains(key) && object[key].is_number() ? std::optional(object[key].get<double>())
                                                         : std::nullopt;
}

Verdict verdict_named(const std::string& name) {
  auto verdict = Verdict::accepted;
  while (verdict != Verdict::judge_error && name_of(verdict) != name)
    verdict = static_cast<Verdict>(static_cast<int>(verdict) + 1);
  return verdict;
}

// Releases that kept no Memory have these facts only in each student's report.
void add_from_report(const nlohmann::json& report, Row& row, ClassReport& run) {
  if (!report.is_object()) return;
  const nlohmann::json& adjustment = report.at("adjustment");
  run.bases[row.id] = {report.at("submission_hash").is_null() ? "" : report["submission_hash"],
                       adjustment.is_null() ? row.score : number_at(adjustment, "judged_score"), 0};
  if (!adjustment.is_null()) row.note = verbatim(adjustment.at("note").get<std::string>());
  for (const nlohmann::json& one : report.at("deviations"))
    row.deviations.push_back(one.at("kind"));
  if (!report.at("strategies").empty()) run.strategies.clear();
  for (const nlohmann::json& strategy : report["strategies"]) {
    run.strategies.push_back(strategy.at("strategy"));
    row.strategy_scores.push_back(strategy.at("score"));
  }
}

ClassReport run_in(const nlohmann::json& json, const ResultsFolder& folder) {
  ClassReport run{.assignment = json.at("assignment"),
                  .seed = std::stoull(json.at("seed").get<std::string>()),
                  .sandbox = json.at("sandbox"),
                  .tests_digest = json.at("tests_hash"),
                  .assignment_digest = json.value("assignment_hash", "")};
  for (const nlohmann::json& student : json.at("students")) {
    Row& row = run.rows.emplace_back(Row{.id = student.at("id"),
                                         .name = student.at("name"),
                                         .verdict = verdict_named(student.at("verdict")),
                                         .score = number_at(student, "score"),
                                         .marks = student.value("marks", Marks())});
    row.grade = student.contains("grade") ? number_at(student, "grade") : row.score;
    run.bases[row.id] = {student.value("submission_hash", ""), number_at(student, "judged_score"),
                         number_at(student, "late_percent")};
    if (student.contains("submission_hash")) continue;
    const auto moved = read_if_there(folder.file("staff/" + row.id + ".json"));
    add_from_report(
        parsed_json(moved ? *moved
                          : read_if_there(folder.file("reports/" + row.id + ".json")).value_or("")),
        row, run);
  }
  // The weights are not known here, but the rows have what they gave.
  std::set<std::string> parts;
  for (const Row& row : run.rows) {
    if (row.grade != row.score || !row.marks.empty()) parts.insert("tests");
    for (const auto& [part, mark] : row.marks) parts.insert(part);
  }
  for (const std::string& part : parts) run.rubric.parts.push_back({part});
  return run;
}

Text why_the_tests_differ(const ClassReport& last, const ClassReport& now) {
  if (last.seed != now.seed) return tr("the seed changed");
  if (!last.assignment_digest.empty() && last.assignment_digest != now.assignment_digest)
    return tr("the assignment changed");
  if (last.tests_digest != now.tests_digest) return tr("the tests changed");
  if (last.sandbox != now.sandbox) return tr("the sandbox changed");
  return tr("the same program ran otherwise, through an override, a newer tool or chance");
}

Text cause_of_change(const Row& before, const Row& after, const ClassReport& last,
                     const ClassReport& now) {
  const Basis& old = last.bases.at(before.id);
  const Basis& fresh = now.bases.at(after.id);
  const bool is_resent = old.submission_digest != fresh.submission_digest;
  std::vector<Text> causes;
  if (old.judged_score != fresh.judged_score)
    causes.push_back(is_resent ? tr("the submission changed") : why_the_tests_differ(last, now));
  if (before.marks != after.marks) causes.push_back(tr("the marks changed"));
  if (old.late_percent != fresh.late_percent)
    causes.push_back(after.note.empty() ? tr("its lateness changed")
                                        : tr("its lateness or its override changed"));
  if (causes.empty() && before.score != after.score) causes.push_back(tr("an override changed"));
  return causes.empty() ? tr("the rubric changed") : join(causes, "; ");
}

}  // namespace

std::optional<ClassReport> read_last_run(const ResultsFolder& folder) {
  const auto text = read_if_there(folder.file("class.json"));
  if (!text) return std::nullopt;
  try {
    return run_in(parsed_json(*text), folder);
  } catch (const std::exception&) {
    throw BadInput(tr("{} is not from `pedra grade`; move it, or choose another folder",
                      folder.file("class.json")));
  }
}

Memory memory_from(const ClassReport& last, const ResultsFolder& folder) {
  Memory memory{.seed = last.seed};
  if (read_if_there(folder.file("worksheet.csv")))
    memory.worksheet = place_of(folder.file("worksheet.csv"), folder);
  const auto table = read_if_there(folder.file("grades.csv"));
  if (!table) return memory;
  const Sheet sheet = read_sheet(*table, folder.file("grades.csv"), has_an_id,
                                 tr("no row has the heading \"id\"."));
  memory.semicolons = sheet.separator == ';';
  // The scale that explains the most cells, since some may have been edited.
  std::vector<std::pair<double, std::string>> written;
  for (const CsvRow& cells : sheet.rows) {
    const CsvRow& heading = sheet.rows[sheet.heading];
    const auto row =
        std::ranges::find(last.rows, cell_in(cells, column_titled(heading, {"id"})), &Row::id);
    if (row == last.rows.end() || !row->score) continue;
    written.emplace_back(*row->score, cell_in(cells, column_titled(heading, {"score"})));
    for (std::size_t i = 0; i < row->strategy_scores.size(); ++i) {
      const std::string title = folded("strategy_" + last.strategies.at(i));
      written.emplace_back(row->strategy_scores[i],
                           cell_in(cells, column_titled(heading, {title})));
    }
  }
  const auto explained_by = [&](double scale) {
    return std::ranges::count_if(written, [&](const auto& cell) {
      return cells_agree(scaled(cell.first, scale, false), cell.second);
    });
  };
  std::set<double> scales;
  for (const auto& [score, cell] : written) {
    const double ratio =
        score > 0 ? std::atof(replaced(cell, ",", ".").c_str()) * 100 / score : 100;
    scales.insert({std::round(ratio), std::round(ratio * 10) / 10});
  }
  for (const double scale : scales) {
    if (scale >= 1 && explained_by(scale) > explained_by(memory.scale)) memory.scale = scale;
  }
  return memory;
}

bool contradicts_its_reports(const Task& task, const ResultsFolder& folder) try {
  std::error_code absent;
  for (const fs::path& path : fs::directory_iterator(folder.file("reports"), absent)) {
    if (path.extension() != ".json") continue;
    nlohmann::json report = parsed_json(read_if_there(path).value_or(""));
    if (!report.is_object()) continue;
    for (nlohmann::json& strategy : report["strategies"]) {
      for (nlohmann::json& shown : strategy["counterexamples"]) {
        if (!shown["input"].is_string() || !shown["expected"].is_string() ||
            shown["expected"].get<std::string>().empty() ||
            shown["expected"].get<std::string>().ends_with("..."))
          continue;
        Cases cases;
        task.read_input(shown["input"].get<std::string>(), path,
                        [&](TestCase item) { cases.push_back(std::move(item)); });
        if (cases.size() == 1 &&
            !task.check(task.with_answers(cases), shown["expected"].get<std::string>() + "\n")
                 .mismatches.empty())
          return true;
      }
    }
  }
  return false;
} catch (const BadInput&) {
  return true;
}

void move_full_reports(const ResultsFolder& folder) {
  const std::vector<fs::path> reports(fs::directory_iterator(folder.file("reports")), {});
  for (const fs::path& path : reports)
    fs::rename(path, folder.file("staff/" + path.filename().string()));
}

std::vector<GradeChange> changes_between(const ClassReport& last, const ClassReport& now) {
  std::map<std::string, const Row*> earlier;
  for (const Row& row : last.rows) earlier[row.id] = &row;
  std::vector<GradeChange> changes;
  for (const Row& row : now.rows) {
    const auto found = earlier.extract(row.id);
    if (!found) continue;
    const Row& before = *found.mapped();
    const Basis& basis = now.bases.at(row.id);
    if (before.grade != now.grade_of(row)) {
      changes.push_back(
          {row.id, before.grade, now.grade_of(row), cause_of_change(before, row, last, now)});
    } else if (before.score != row.score) {
      changes.push_back({row.id, before.grade, before.grade,
                         tr("{}, and so did its score", cause_of_change(before, row, last, now))});
    } else if (basis.judged_score != last.bases.at(row.id).judged_score && basis.judged_score) {
      changes.push_back(
          {row.id, before.grade, before.grade,
           tr("the tests now give {}, but the override stands", decimal(*basis.judged_score))});
    } else if (!row.note.empty() &&
               basis.submission_digest != last.bases.at(row.id).submission_digest) {
      changes.push_back({row.id, before.grade, before.grade,
                         tr("the submission changed, but the override stands")});
    }
  }
  for (const auto& [id, row] : earlier)
    changes.push_back({id, row->grade, std::nullopt, tr("it is no longer in the class")});
  return changes;
}

}  // namespace pedra::judge
