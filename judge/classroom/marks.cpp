#include "marks.h"

#include <cmath>

#include "judge/basics/settings/quantities.h"
#include "judge/basics/text/ascii.h"
#include "judge/program/intake/names.h"
#include "sheet.h"

namespace pedra::judge {
namespace {

// What is left of an id or a name once a spreadsheet has had it.
std::string as_saved(std::string_view text) {
  const std::string plain = folded(replaced(text, "'", ""));
  const bool is_number = plain.find_first_not_of("0123456789") == std::string::npos;
  return is_number ? plain.substr(std::min(plain.find_first_not_of('0'), plain.size())) : plain;
}

bool is_somebody(const std::string& name, const std::vector<Student>& students) {
  return std::ranges::any_of(
      students, [&](const Student& student) { return as_saved(student.name) == as_saved(name); });
}

// By the id. If a spreadsheet has made a date or a rounded number of that, by the name.
const Student& owner_of(const std::string& id, const std::string& name,
                        const std::vector<Student>& students) {
  if (const auto exact = std::ranges::find(students, id, &Student::id); exact != students.end())
    return *exact;
  const bool is_mangled = id.find_first_not_of("0123456789") != std::string::npos &&
                          id.find_first_not_of("0123456789.,E+-/") == std::string::npos;
  std::vector<const Student*> fitting;
  for (const Student& student : students) {
    if (as_saved(student.id) == as_saved(id) ||
        (is_mangled && as_saved(student.name) == as_saved(name)))
      fitting.push_back(&student);
  }
  if (fitting.size() == 1) return *fitting.front();
  throw BadInput(tr("no submission has the id \"{}\"; correct it, or empty the row", id));
}

std::map<std::string, Column> columns_for(const Rubric& rubric, const CsvRow& heading,
                                          const std::string& path) {
  std::map<std::string, Column> columns;
  for (const std::string& part : marked_parts(rubric)) {
    const auto count = std::ranges::count(heading, as_saved(part), as_saved);
    if (count != 1)
      throw BadInput(tr("{}: it needs one column \"{}\", and has {}", path, part, count));
    columns[part] = std::ranges::find(heading, as_saved(part), as_saved) - heading.begin();
  }
  return columns;
}

Marks marks_in(const CsvRow& cells, const std::map<std::string, Column>& columns) {
  Marks marks;
  for (const auto& [part, column] : columns) {
    try {
      if (const std::string cell = cell_in(cells, column); !cell.empty())
        marks[part] = parse_mark(cell);
    } catch (const BadInput& error) {
      throw BadInput(verbatim(part + ":") + error.message);
    }
  }
  return marks;
}

}  // namespace

std::string blank_marks_csv(const std::vector<Student>& students, const Rubric& rubric,
                            char separator) {
  CsvRow heading = {"id", "name"};
  for (const std::string& part : marked_parts(rubric)) heading.push_back(inert_cell(part));
  std::string text = std::string(byte_order_mark) + csv_line(heading, separator);
  for (const Student& student : students) {
    CsvRow cells = {inert_cell(student.id), inert_cell(student.name)};
    cells.resize(heading.size());
    text += csv_line(cells, separator);
  }
  return text;
}

ClassMarks read_marks(std::string_view bytes, const std::string& path,
                      const std::vector<Student>& students, const Rubric& rubric) {
  const Sheet sheet = read_sheet(
      bytes, path, [](const CsvRow& row) { return column_titled(row, {"id"}).has_value(); },
      tr("no row has the heading \"id\"."));
  const CsvRow& heading = sheet.rows[sheet.heading];
  const std::map<std::string, Column> columns = columns_for(rubric, heading, path);
  ClassMarks all;
  for (std::size_t row = sheet.heading + 1; row < sheet.rows.size(); ++row) {
    sheet.check_width(row, path);
    const CsvRow& cells = sheet.rows[row];
    const std::string id = cell_in(cells, column_titled(heading, {"id"}));
    const std::string name = cell_in(cells, column_titled(heading, {"name", "nome"}));
    if ((id.empty() && !is_somebody(name, students)) || cells == heading) continue;  // as totals
    try {
      const Marks marks = marks_in(cells, columns);
      if (marks.empty()) continue;
      const Student& student = owner_of(id, name, students);
      if (!all.emplace(student.id, marks).second)
        throw BadInput(tr("{} has marks in an earlier row too", student.id));
    } catch (const BadInput& error) {
      throw BadInput(tr("{}: row {}: {}", path, row + 1, error.message));
    }
  }
  return all;
}

double parse_mark(std::string_view text) {
  if (text.ends_with('%')) text.remove_suffix(1);
  // A spreadsheet's "33.333" is no thirty-three thousand here.
  const bool has_fraction = text.find_first_of(".,") != std::string_view::npos;
  const bool may_mislead = has_fraction && text.size() - text.find_first_of(".,") == 4;
  return std::round(parse_decimal(std::string(text) + (may_mislead ? "0" : ""), 100) * 100) / 100;
}

void give_marks(Row& row, const Rubric& rubric, const Marks& marks) {
  if (rubric.empty()) return;
  row.marks = marks;
  row.grade = grade_by(rubric, row.score, marks);
  std::vector<std::string> missing = marked_parts(rubric);
  std::erase_if(missing, [&](const std::string& part) { return marks.contains(part); });
  if (!missing.empty() && (row.stage != Stage::missing || row.score))
    row.concerns.emplace_back(Concern::missing_mark, join(missing));
}

Text marks_in_words(const Row& row, const Rubric& rubric) {
  if (!row.grade) return {};
  std::vector<Text> parts = {tr("tests") + decimal(*row.score)};
  for (const std::string& part : marked_parts(rubric))
    parts.push_back(verbatim(part) + decimal(row.marks.at(part)));
  return tr("Grade: {} of 100 ({}).", decimal(*row.grade), join(parts, "; "));
}

Text scale_warning(const ClassMarks& marks) {
  double highest = 0;
  for (const auto& [id, own] : marks) {
    for (const auto& [part, mark] : own) highest = std::max(highest, mark);
  }
  return highest > 0 && highest <= 10 ? tr("No mark is above 10, and marks are out of 100.")
                                      : Text();
}

}  // namespace pedra::judge
