#include "marks.h"

#include <cmath>

#include "gradebook.h"
#include "joining.h"
#include "judge/basics/files/names.h"
#include "judge/basics/settings/quantities.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/pattern.h"
#include "sheet.h"

namespace pedra::judge {
namespace {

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

// A folder's name may be a login, beside which the instructor has typed the real name.
void require_own_name(const Student& student, const std::string& name,
                      const std::vector<Student>& students) {
  if (names_agree(name, student.name) || is_anonymous(name) || is_anonymous(student.name) ||
      as_saved(name) == as_saved(student.name) ||
      (student.name == student.id && !is_somebody(name, students)))
    return;
  throw BadInput(
      tr("the submission with the id \"{}\" is {}'s, not {}'s; correct the id or the name",
         student.id, student.name, name));
}

struct MarkColumn {
  Column column;
  std::string out_of;  // "/10", from a heading such as "report/10"
  double highest = 0;  // of the marks that do not say what they are out of
};

std::map<std::string, MarkColumn> columns_for(const Rubric& rubric, const CsvRow& heading,
                                              const std::string& path) {
  std::map<std::string, MarkColumn> columns;
  for (const std::string& part : marked_parts(rubric)) {
    int count = 0;
    for (std::size_t i = 0; i < heading.size(); ++i) {
      const std::string out_of = group_of("(/ *[0-9][0-9.,]* *)$", heading[i]);
      if (as_saved(heading[i].substr(0, heading[i].size() - out_of.size())) != as_saved(part))
        continue;
      columns[part] = {i, out_of};
      ++count;
    }
    if (count != 1)
      throw BadInput(tr("{}: it needs one column \"{}\", and has {}", path, part, count));
  }
  return columns;
}

Marks marks_in(const CsvRow& cells, std::map<std::string, MarkColumn>& columns) {
  Marks marks;
  for (auto& [part, its] : columns) {
    const std::string cell = cell_in(cells, its.column);
    if (cell.empty()) continue;
    const std::string whole = has_a_scale(cell) ? cell : cell + its.out_of;
    try {
      marks[part] = parse_mark(whole);
    } catch (const BadInput& error) {
      throw BadInput(verbatim(part + ":") + error.message);
    }
    if (!has_a_scale(whole)) its.highest = std::max(its.highest, marks[part]);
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
                      const std::vector<Student>& students, const Rubric& rubric, double scale) {
  const Sheet sheet = read_sheet(bytes, path, has_an_id, tr("no row has the heading \"id\"."));
  const CsvRow& heading = sheet.rows[sheet.heading];
  std::map<std::string, MarkColumn> columns = columns_for(rubric, heading, path);
  ClassMarks all;
  sheet.read_rows(path, [&](const CsvRow& cells, std::size_t) {
    const std::string id = cell_in(cells, column_titled(heading, {"id"}));
    const std::string name = cell_in(cells, column_titled(heading, {"name", "nome"}));
    if (id.empty() && !is_somebody(name, students)) return;  // as totals
    const Marks marks = marks_in(cells, columns);
    if (marks.empty()) return;
    const Student& student = owner_of(id, name, students);
    require_own_name(student, name, students);
    if (!all.emplace(student.id, marks).second)
      throw BadInput(tr("{} has marks in an earlier row too", student.id));
  });
  const double usual_top = scale < 100 ? scale : 10;
  for (const auto& [part, its] : columns) {
    if (its.highest == 0 || its.highest > usual_top) continue;
    throw BadInput(
        tr("{}: no mark in \"{}\" is above {}. Say what they are out of in the heading, "
           "as {} or {}",
           path, part, decimal(usual_top), part + "/" + decimal(usual_top).english, part + "/100"));
  }
  return all;
}

double parse_mark(std::string_view text) {
  if (text.ends_with('%')) text.remove_suffix(1);
  const std::size_t slash = text.find('/');
  const double top = slash == std::string_view::npos ? 100 : parse_scale(text.substr(slash + 1));
  text = trim(text.substr(0, slash));
  // A spreadsheet's "33.333" is no thirty-three thousand here.
  const bool has_fraction = text.find_first_of(".,") != std::string_view::npos;
  const bool may_mislead = has_fraction && text.size() - text.find_first_of(".,") == 4;
  const double points = parse_decimal(std::string(text) + (may_mislead ? "0" : ""), top);
  return std::round(points * (100 / top) * 100) / 100;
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
  for (const std::string& part : marked_parts(rubric)) {
    if (row.marks.contains(part)) parts.push_back(verbatim(part) + decimal(row.marks.at(part)));
  }
  return tr("Grade: {} of 100 ({}).", decimal(*row.grade), join(parts, "; "));
}

}  // namespace pedra::judge
