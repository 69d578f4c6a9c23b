#include "worksheet.h"

#include <set>

#include "gradebook.h"
#include "judge/assignment/quantities.h"
#include "judge/intake/names.h"
#include "judge/text/ascii.h"
#include "judge/text/errors.h"
#include "reference/encoding.h"

namespace pedra::judge {
namespace {

// Moodle shows feedback as HTML.
std::string as_html(std::string_view text) {
  return replaced(replaced(replaced(text, "&", "&amp;"), "<", "&lt;"), ">", "&gt;");
}

}  // namespace

Worksheet::Worksheet(std::string_view bytes, std::string path) : path_(std::move(path)) {
  if (bytes.starts_with("PK") || bytes.starts_with("\xd0\xcf")) {
    throw BadInput(tr("{} is a spreadsheet program's own file; save it as CSV", path_));
  }
  std::string text = to_utf8(bytes);
  if (text.ends_with('\x1a')) text.pop_back();
  if (!bytes.starts_with(text)) prefix_ = byte_order_mark;
  std::optional<Text> damage;
  for (const char separator : {',', ';', '\t', '|'}) {
    separator_ = separator;
    try {
      rows_ = parse_csv(text, separator);
    } catch (const BadInput& error) {
      if (!damage) damage = error.message;
      continue;
    }
    if (!find_heading()) continue;
    for (std::size_t row = heading_ + 1; row < rows_.size(); ++row) {
      if (number_in(rows_[row]).empty()) continue;
      // A lost or extra separator would put the grade in another column.
      const auto width =
          std::ranges::find_if(rows_[row].rbegin(), rows_[row].rend(),
                               [](const auto& value) { return !trim(value).empty(); })
              .base() -
          rows_[row].begin();
      if (width > std::ssize(rows_[heading_])) {
        throw BadInput(tr("{}: row {} has more cells than the heading", path_, row + 1));
      }
      maximum_in(row);
    }
    return;
  }
  throw BadInput(verbatim(path_ + ":") +
                 tr("this is not Moodle's grading worksheet: no row has the headings "
                    "Identifier and Grade, or Identificador and Nota.") +
                 damage.value_or(Text()));
}

bool Worksheet::find_heading() {
  constexpr std::size_t most_title_rows = 20;
  for (heading_ = 0; heading_ < std::min(rows_.size(), most_title_rows); ++heading_) {
    const CsvRow& row = rows_[heading_];
    const auto column = [&](std::initializer_list<std::string_view> titles) -> Column {
      const auto found = std::ranges::find_if(
          row, [&](const auto& title) { return is_one_of(folded(title), titles); });
      return found == row.end() ? Column() : static_cast<std::size_t>(found - row.begin());
    };
    identifier_ = column({"identifier", "identificador"});
    grade_ = column({"grade", "nota"});
    if (!identifier_ || !grade_) continue;
    name_ = column({"full name", "nome completo"});
    group_ = column({"group", "grupo"});
    maximum_ = column({"maximum grade", "nota maxima"});
    changeable_ =
        column({"grade can be changed", "nota pode ser alterada", "a nota pode ser alterada"});
    feedback_ = column({"feedback comments", "comentarios de feedback"});
    language_ = column({"nota"}) ? Language::portuguese : Language::english;
    return true;
  }
  return false;
}

std::string Worksheet::cell(const CsvRow& row, Column column) const {
  return column && *column < row.size() ? std::string(trim(replaced(row[*column], "\u00a0", " ")))
                                        : "";
}

std::optional<double> Worksheet::maximum_in(std::size_t row) const {
  const std::string text = cell(rows_[row], maximum_);
  try {
    return text.empty() ? std::nullopt : std::optional(parse_decimal(text, 1e6));
  } catch (const BadInput& error) {
    throw BadInput(tr("{}: the maximum grade in row {}: {}", path_, row + 1, error.message));
  }
}

// "Participant 123" or "Participante123".
std::string Worksheet::number_in(const CsvRow& row) const {
  const std::string identifier = cell(row, identifier_);
  return identifier.substr(identifier.find_last_not_of("0123456789") + 1);
}

void Worksheet::write_in(CsvRow& cells, const Row& row, double top_mark) const {
  const std::string maximum = cell(cells, maximum_);
  const bool comma =
      contains(maximum, ",") || (language_ == Language::portuguese && !contains(maximum, "."));
  cells.resize(std::max({cells.size(), *grade_ + 1, feedback_.value_or(0) + 1}));
  cells[*grade_] = scaled(*row.score, top_mark, comma);
  if (!feedback_) return;
  // What the instructor wrote stays. What an earlier run wrote, from its mark on, is replaced.
  const std::string mark = "Pedra: ";
  std::string& comment = cells[*feedback_];
  comment = std::string(trim(comment.substr(0, comment.find(mark))));
  comment += (comment.empty() ? "" : " ") + inert_cell(mark + as_html(row.feedback.in(language_)));
}

FilledWorksheet Worksheet::fill(const ClassReport& report, double scale) const {
  // A team's number is not a participant's, though the two may be equal.
  std::set<std::string> teams;
  for (std::size_t i = heading_ + 1; i < rows_.size(); ++i)
    teams.insert(folded(replaced(cell(rows_[i], group_), "_", " ")));
  teams.erase("");
  std::map<std::string, const Row*> by_key;
  for (const Row& row : report.rows) {
    by_key[teams.contains(folded(row.name)) ? "team " + folded(row.name) : row.id] = &row;
  }

  FilledWorksheet result{prefix_};
  std::set<const Row*> matched;
  for (std::size_t i = 0; i < rows_.size(); ++i) {
    CsvRow cells = rows_[i];
    const std::string number = i > heading_ ? number_in(cells) : "";
    const std::string who = std::string(trim(cell(cells, name_) + " (" + number + ")"));
    auto found = by_key.find("team " + folded(replaced(cell(cells, group_), "_", " ")));
    if (found == by_key.end()) found = by_key.find(number);
    if (number.empty()) {
      // A title, the heading or a row of totals.
    } else if (found == by_key.end()) {
      result.rows_without_submission.push_back(who);
    } else if (const Row& row = **matched.insert(found->second).first;
               !row.score || is_one_of(folded(cell(cells, changeable_)), {"no", "nao"})) {
      result.left_blank.push_back(who);
    } else {
      write_in(cells, row, maximum_in(i).value_or(scale));
      ++result.filled;
    }
    result.csv += csv_line(cells, separator_);
  }
  for (const Row& row : report.rows) {
    if (!matched.contains(&row))
      result.submissions_without_row.push_back(row.id == row.name ? row.id
                                                                  : row.name + " (" + row.id + ")");
  }
  return result;
}

}  // namespace pedra::judge
