#include "hand_edits.h"

#include "judge/basics/files/names.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/errors.h"
#include "judge/basics/text/format.h"
#include "judge/basics/text/json_text.h"
#include "judge/basics/text/pattern.h"
#include "judge/output/wording.h"
#include "worksheet.h"

namespace pedra::judge {
namespace {

struct KeyedRow {
  std::string key;
  std::map<std::string, std::string> cells;  // those that are not empty, by title
};

// By the key as a spreadsheet would save it.
std::multimap<std::string, KeyedRow> keyed_rows(const std::string& bytes, const std::string& path) {
  const auto key_in = [](const CsvRow& row) {
    return column_titled(row, {"identifier", "identificador", "id"});
  };
  const Sheet sheet = read_sheet(
      bytes, path, [&](const CsvRow& row) { return key_in(row).has_value(); },
      tr("it was edited, and grading would overwrite it; move it out of the folder."));
  const CsvRow& heading = sheet.rows[sheet.heading];
  const bool is_worksheet = key_in(heading) != column_titled(heading, {"id"});
  std::multimap<std::string, KeyedRow> rows;
  for (std::size_t i = 0; i < sheet.rows.size(); ++i) {
    const std::string key = cell_in(sheet.rows[i], key_in(heading));
    KeyedRow row{is_worksheet ? participant_number(key) : key};
    for (std::size_t column = 0; column < sheet.rows[i].size(); ++column) {
      if (const std::string cell = cell_in(sheet.rows[i], column); !cell.empty())
        row.cells[column < heading.size() ? folded(heading[column]) : "?"] = cell;
    }
    if (i != sheet.heading && !row.cells.empty()) rows.emplace(as_saved(row.key), std::move(row));
  }
  return rows;
}

std::string value_at(const KeyedRow& row, const std::string& title) {
  return row.cells.contains(title) ? row.cells.at(title) : "";
}

std::string yaml_text(const std::string& text) {
  return std::string(trim(dumped(nlohmann::json(text))));
}

Text place_of_edit(const CellEdit& edit) {
  return edit.column.empty() ? tr("the row \"{}\"", edit.row)
                             : tr("\"{}\" of {}", edit.column, edit.row);
}

using WantedOverrides = std::map<std::string, std::map<std::string, std::string>>;  // by id and key

// `others` are the edits that no override could say.
Text advice_on_edits(const std::string& path, const std::string& overrides_path,
                     const WantedOverrides& wanted, std::vector<Text> others) {
  constexpr std::size_t most_shown = 12;
  std::vector<Text> lines = {tr("{} was edited, and grading would overwrite it.", path)};
  if (!wanted.empty()) {
    lines.push_back(
        tr("To say the same, put this under \"students:\" in {}, in place of any entry for the "
           "same student, and run this again:",
           overrides_path));
  }
  for (const auto& [id, keys] : wanted) {
    if (lines.size() > most_shown) break;
    const std::string score = keys.contains("score") ? "score: " + keys.at("score") + ", " : "";
    const Text note =
        keys.contains("note") ? verbatim(keys.at("note")) : tr("Set by the instructor.");
    lines.push_back(
        join({verbatim("  " + yaml_text(id) + ": {" + score + "note: "), note, verbatim("}")}, ""));
  }
  if (!others.empty()) {
    others.resize(std::min(others.size(), most_shown));
    lines.push_back(
        tr("No override says what was changed in {}. Marks go in marks.csv. To keep "
           "anything else, move the file out of the folder; a worksheet can then be "
           "given as --worksheet.",
           join(others, ", ")));
  }
  return join(lines, "\n");
}

}  // namespace

std::vector<CellEdit> edits_between(const std::string& written, const std::string& present,
                                    const std::string& path) {
  if (written == present) return {};
  std::multimap<std::string, KeyedRow> before = keyed_rows(written, path);
  std::vector<CellEdit> edits;
  for (const auto& [key, row] : keyed_rows(present, path)) {
    const auto found = before.extract(key);
    if (!found) {
      edits.push_back({row.key});
      continue;
    }
    const KeyedRow& old = found.mapped();
    std::map<std::string, std::string> titles = row.cells;
    titles.insert(old.cells.begin(), old.cells.end());
    for (const auto& [title, either] : titles) {
      if (cells_agree(value_at(old, title), value_at(row, title))) continue;
      edits.push_back({old.key, title, value_at(row, title)});
    }
  }
  for (const auto& [key, row] : before) edits.push_back({row.key});
  return edits;
}

void refuse_edits(const std::vector<CellEdit>& edits, const std::string& path,
                  const std::map<std::string, std::string>& ids, double scale,
                  const Decisions& decisions) {
  WantedOverrides wanted;
  std::vector<Text> others;
  for (const CellEdit& edit : edits) {
    const std::string id = ids.contains(edit.row) ? ids.at(edit.row) : "";
    const Override said =
        decisions.overrides.contains(id) ? decisions.overrides.at(id) : Override();
    const auto says = [&](std::optional<double> points) {
      return points && cells_agree(scaled(*points, scale, false), edit.value);
    };
    const bool is_score = edit.column == "score" ||
                          (decisions.rubric.empty() && is_one_of(edit.column, {"grade", "nota"}));
    const Marks marks = decisions.marks.contains(id) ? decisions.marks.at(id) : Marks();
    if (!id.empty() && is_score && has_match("^[0-9]+([.,][0-9]+)?$", edit.value)) {
      if (!says(said.score))
        wanted[id]["score"] = replaced(edit.value, ",", ".") + "/" + decimal(scale).english;
    } else if (!id.empty() && edit.column == "note" && !edit.value.empty()) {
      if (!cells_agree(said.note, edit.value)) wanted[id]["note"] = yaml_text(edit.value);
    } else if (std::ranges::none_of(marks, [&](const auto& mark) {
                 return folded(mark.first) == edit.column && says(mark.second);
               })) {
      others.push_back(place_of_edit(edit));
    }
  }
  if (!wanted.empty() || !others.empty())
    throw BadInput(advice_on_edits(path, decisions.overrides_path, wanted, std::move(others)));
}

}  // namespace pedra::judge
