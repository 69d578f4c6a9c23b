#include "canvas.h"

#include "judge/basics/text/ascii.h"
#include "judge/basics/text/errors.h"
#include "judge/basics/text/pattern.h"
#include "judge/basics/text/unicode.h"

namespace pedra::judge {
namespace {

// Of "Title (12345)". Empty for any other column.
std::string assignment_title(const std::string& cell) {
  return group_of(R"(^(.+) \([0-9]+\)$)", trim(cell));
}

}  // namespace

bool is_canvas_heading(const CsvRow& row) {
  return column_titled(row, {"id"}) && column_titled(row, {"student", "lastname"}) &&
         std::ranges::any_of(row, [](const auto& cell) { return !assignment_title(cell).empty(); });
}

std::string keep_one_assignment(Sheet& sheet, const std::vector<std::string>& titles,
                                const std::string& path) {
  const CsvRow heading = sheet.rows[sheet.heading];
  std::vector<std::size_t> all;
  std::vector<std::size_t> fitting;
  std::vector<std::string> names;
  for (std::size_t column = 0; column < heading.size(); ++column) {
    const std::string title = assignment_title(heading[column]);
    if (title.empty()) continue;
    all.push_back(column);
    names.push_back(title);
    if (std::ranges::count(titles, folded(title), folded) > 0) fitting.push_back(column);
  }
  if (all.size() > 1 && fitting.size() != 1) {
    throw BadInput(
        tr("{} has several assignments: {}. Give this one's as \"title\" in the "
           "assignment file, or delete the other columns.",
           path, join(names)));
  }
  const std::size_t own = fitting.empty() ? all.front() : fitting.front();
  std::string points;
  for (std::size_t i = sheet.heading; i < sheet.rows.size(); ++i) {
    CsvRow& row = sheet.rows[i];
    sheet.check_width(i, path);
    row.resize(heading.size());
    if (points.empty() && cell_in(row, column_titled(heading, {"id"})).empty() &&
        has_match("^[0-9.,]+$", cell_in(row, own)))
      points = cell_in(row, own);
  }
  if (points.empty())
    throw BadInput(tr("{} lacks the row \"Points Possible\"; export it again", path));
  for (CsvRow& row : std::span(sheet.rows).subspan(sheet.heading)) {
    row[all.front()] = row[own];
    row.resize(all.front() + 1);
  }
  return points;
}

}  // namespace pedra::judge
