#include "worksheet.h"

#include <cmath>

#include "joining.h"
#include "judge/basics/settings/quantities.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/errors.h"
#include "judge/output/wording.h"
#include "judge/program/intake/names.h"

namespace pedra::judge {
namespace {

Column identifier_in(const CsvRow& row) {
  return column_titled(row, {"identifier", "identificador"});
}
Column grade_in(const CsvRow& row) { return column_titled(row, {"grade", "nota"}); }

// Moodle shows feedback as HTML.
std::string as_html(std::string_view text) {
  return replaced(replaced(replaced(text, "&", "&amp;"), "<", "&lt;"), ">", "&gt;");
}

// Of a scale's, which Moodle lists from the lowest, one to a line. Empty if there are none.
std::string label_nearest(double score, const std::string& scale) {
  const auto labels = split(scale, contains(scale, "\n") ? "\r\n" : ",");
  if (labels.empty()) return "";
  const auto index = std::lround(score / 100 * static_cast<double>(labels.size() - 1));
  return std::string(trim(labels.at(static_cast<std::size_t>(index))));
}

}  // namespace

std::vector<Text> summary_of(const FilledWorksheet& sheet) {
  std::vector<Text> lines = {tr("Worksheet rows filled in: {}", sheet.filled)};
  for (const auto& [title, names] :
       {std::pair(tr("Rows without a submission:"), &sheet.rows_without_submission),
        {tr("Submissions without a row:"), &sheet.submissions_without_row},
        {tr("Not filled in, because they are locked or have no grade:"), &sheet.left_blank}}) {
    if (!names->empty()) lines.push_back(title + join(*names));
  }
  for (const Text& doubt : sheet.doubts)
    lines.push_back(tr("In doubt, so not filled in: {}", doubt));
  lines.insert(lines.end(), sheet.advice.begin(), sheet.advice.end());
  return lines;
}

std::string participant_number(std::string_view identifier) {
  return std::string(identifier.substr(identifier.find_last_not_of("0123456789") + 1));
}

Worksheet::Worksheet(std::string_view bytes, std::string path) : path_(std::move(path)) {
  const auto is_heading = [](const CsvRow& row) { return identifier_in(row) && grade_in(row); };
  sheet_ = read_sheet(bytes, path_, is_heading,
                      tr("this is not Moodle's grading worksheet: no row has the headings "
                         "Identifier and Grade, or Identificador and Nota."));
  const CsvRow& heading = sheet_.rows[sheet_.heading];
  identifier_ = identifier_in(heading);
  grade_ = grade_in(heading);
  name_ = column_titled(heading, {"full name", "nome completo"});
  group_ = column_titled(heading, {"group", "grupo"});
  maximum_ = column_titled(heading, {"maximum grade", "nota maxima"});
  changeable_ = column_titled(
      heading, {"grade can be changed", "nota pode ser alterada", "a nota pode ser alterada"});
  feedback_ = column_titled(heading, {"feedback comments", "comentarios de feedback"});
  labels_ = column_titled(heading, {"scale", "escala"});
  modified_ = column_titled(heading, {"last modified (grade)", "ultima modificacao (nota)"});
  language_ = column_titled(heading, {"nota"}) ? Language::portuguese : Language::english;
  for (std::size_t row = sheet_.heading + 1; row < sheet_.rows.size(); ++row) {
    if (number_in(sheet_.rows[row]).empty()) continue;
    sheet_.check_width(row, path_);
    maximum_in(row);
  }
}

std::optional<double> Worksheet::maximum_in(std::size_t row) const {
  const std::string text = cell_in(sheet_.rows[row], maximum_);
  try {
    return text.empty() ? std::nullopt : std::optional(parse_decimal(text, 1e6));
  } catch (const BadInput& error) {
    throw BadInput(tr("{}: the maximum grade in row {}: {}", path_, row + 1, error.message));
  }
}

std::string Worksheet::number_in(const CsvRow& row) const {
  return participant_number(cell_in(row, identifier_));
}

void Worksheet::write_in(CsvRow& cells, const Row& row, double grade, double top_mark) const {
  const std::string maximum = cell_in(cells, maximum_);
  const bool comma =
      contains(maximum, ",") || (language_ == Language::portuguese && !contains(maximum, "."));
  cells.resize(std::max({cells.size(), *grade_ + 1, feedback_.value_or(0) + 1}));
  const std::string label = label_nearest(grade, cell_in(cells, labels_));
  cells[*grade_] = label.empty() ? scaled(grade, top_mark, comma) : label;
  if (!feedback_) return;
  // What the instructor wrote stays. What an earlier run wrote, from its mark on, is replaced.
  const std::string mark = "Pedra: ";
  std::string& comment = cells[*feedback_];
  comment = std::string(trim(comment.substr(0, comment.find(mark))));
  comment += (comment.empty() ? "" : " ") + inert_cell(mark + as_html(row.feedback.in(language_)));
}

FilledWorksheet Worksheet::fill(const ClassReport& report, double scale) const {
  // Moodle refuses a title above the heading, and knows four separators.
  const char separator = sheet_.separator == '|' ? ',' : sheet_.separator;
  FilledWorksheet result{.csv = std::string(sheet_.plain_utf8 ? "" : byte_order_mark) +
                                csv_line(heading_for_moodle(), separator),
                         .advice = advice_on_uploading(separator)};
  std::vector<Participant> participants;
  const std::span rows = std::span(sheet_.rows).subspan(sheet_.heading + 1);
  for (const CsvRow& cells : rows)
    participants.push_back({number_in(cells), cell_in(cells, name_), cell_in(cells, group_)});
  Joining joining = join_to_participants(report, participants);
  result.submissions_without_row = std::move(joining.strays);
  result.doubts = std::move(joining.doubts);
  for (std::size_t i = 0; i < rows.size(); ++i) {
    CsvRow cells = rows[i];
    const Row* const row = joining.submissions[i];
    const std::string who =
        std::string(trim(participants[i].name + " (" + participants[i].number + ")"));
    if (participants[i].number.empty()) {
      // A row of totals.
    } else if (row == nullptr) {
      result.rows_without_submission.push_back(who);
    } else if (!report.grade_of(*row) ||
               is_one_of(folded(cell_in(cells, changeable_)), {"no", "nao"})) {
      result.left_blank.push_back(who);
    } else {
      write_in(cells, *row, *report.grade_of(*row),
               maximum_in(sheet_.heading + 1 + i).value_or(scale));
      ++result.filled;
    }
    result.csv += csv_line(cells, separator);
  }
  return result;
}

// Moodle matches these letter for letter.
CsvRow Worksheet::heading_for_moodle() const {
  CsvRow heading = sheet_.rows[sheet_.heading];
  const bool in_english = language_ == Language::english;
  heading[*identifier_] = in_english ? "Identifier" : "Identificador";
  heading[*grade_] = in_english ? "Grade" : "Nota";
  if (modified_)
    heading[*modified_] = in_english ? "Last modified (grade)" : "Última modificação (nota)";
  if (feedback_) heading[*feedback_] = in_english ? "Feedback comments" : "Comentários de feedback";
  return heading;
}

std::vector<Text> Worksheet::advice_on_uploading(char separator) const {
  std::vector<Text> lines = {
      tr("On Moodle's upload form, choose UTF-8 and the separator \"{}\". To upload a second time, "
         "tick the box that "
         "allows updating records modified more recently in Moodle, or those rows are skipped.",
         separator == '\t' ? std::string("tab") : std::string(1, separator))};
  if (!modified_) {
    lines.push_back(tr(
        "Moodle will refuse this file: it lacks the column \"{}\". Download the worksheet again.",
        language_ == Language::english ? "Last modified (grade)" : "Última modificação (nota)"));
  }
  if (labels_)
    lines.push_back(tr(
        "Each grade is the nearest label of the scale, from the first for 0 to the last for 100."));
  return lines;
}

}  // namespace pedra::judge
