#include "worksheet.h"

#include <cmath>

#include "canvas.h"
#include "judge/basics/files/names.h"
#include "judge/basics/settings/quantities.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/errors.h"
#include "judge/basics/text/pattern.h"
#include "judge/output/wording.h"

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

// Moodle exports a comment as plain text, and imports it as HTML. One that has been through here
// before stays as it is.
std::string for_importing(std::string comment) {
  for (const auto& [entity, sign] : {std::pair("&lt;", "<"), {"&gt;", ">"}, {"&amp;", "&"}})
    comment = replaced(comment, entity, sign);
  return as_html(comment);
}

// Pedra's part of a comment: "Pedra: ... [grade: 7.5]". The end shows where a person's words
// begin, and which grade Pedra wrote.
constexpr std::string_view comment_start = "Pedra: ";

struct OwnComment {
  std::size_t start = 0;
  std::size_t length = 0;
  std::string grade;
};

std::optional<OwnComment> own_comment_in(const std::string& comment) {
  const std::size_t open = std::min(comment.find("[grade:"), comment.find("[nota:"));
  const std::size_t close = comment.find(']', open);
  const std::size_t start = comment.rfind(trim(comment_start), open);
  if (close == std::string::npos || start == std::string::npos) return std::nullopt;
  const std::size_t value = comment.find(':', open) + 1;
  return OwnComment{start, close + 1 - start, comment.substr(value, close - value)};
}

// Of a scale's, which Moodle lists from the lowest, with line breaks or runs of spaces between
// them. Empty if there are none.
std::string label_nearest(double score, const std::string& scale) {
  const std::string lines = replaced(scale, "   ", "\n");
  auto labels = split(lines, contains(lines, "\n") ? "\r\n" : ",");
  std::erase_if(labels, [](std::string_view label) { return trim(label).empty(); });
  if (labels.empty()) return "";
  const auto value_of = [](std::string_view label) {
    return std::strtod(replaced(label, ",", ".").c_str(), nullptr);
  };
  if (std::ranges::all_of(
          labels, [](auto label) { return has_match(R"(^\s*\d+([.,]\d+)?\s*$)", label); }) &&
      std::ranges::is_sorted(labels, {}, value_of)) {
    const double due = score / 100 * value_of(labels.back());
    return std::string(
        trim(*std::ranges::min_element(labels.rbegin(), labels.rend(), {}, [&](auto label) {
          return std::abs(value_of(label) - due);
        })));
  }
  const auto index = std::lround(score / 100 * static_cast<double>(labels.size() - 1));
  return std::string(trim(labels.at(static_cast<std::size_t>(index))));
}

// Moodle writes every grade with as many decimals as the maximum, which a course may set to none.
bool may_be_rounded_from(const std::string& shown, const std::string& grade,
                         const std::string& maximum) {
  const auto decimals_of = [](const std::string& cell) {
    return group_of("[.,]([0-9]*)", cell).size();
  };
  const auto value_of = [&](const std::string& cell) {
    return std::round(std::strtod(replaced(cell, ",", ".").c_str(), nullptr) *
                      std::pow(10, decimals_of(maximum)));
  };
  return !maximum.empty() && decimals_of(shown) == decimals_of(maximum) &&
         decimals_of(grade) > decimals_of(maximum) && value_of(shown) == value_of(grade);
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
  for (const KeptGrade& kept : sheet.kept) {
    lines.push_back(tr("{} ({}) keeps the grade {}, which Pedra did not write. Pedra's is {}.",
                       kept.name, kept.number, kept.grade, kept.ours));
  }
  for (const Text& doubt : sheet.doubts)
    lines.push_back(tr("In doubt, so not filled in: {}", doubt));
  lines.insert(lines.end(), sheet.advice.begin(), sheet.advice.end());
  return lines;
}

std::string participant_number(std::string_view identifier) {
  return std::string(identifier.substr(identifier.find_last_not_of("0123456789") + 1));
}

Worksheet::Worksheet(std::string_view bytes, std::string path,
                     const std::vector<std::string>& titles)
    : path_(std::move(path)) {
  const auto is_heading = [](const CsvRow& row) {
    return (identifier_in(row) && grade_in(row)) || is_canvas_heading(row);
  };
  sheet_ = read_sheet(
      bytes, path_, is_heading,
      tr("this is not Moodle's grading worksheet or Canvas's gradebook: no row has the headings "
         "Identifier and Grade, Identificador and Nota, or Student, ID and an assignment."));
  if (const CsvRow& heading = sheet_.rows[sheet_.heading]; identifier_in(heading)) {
    find_moodles_columns();
  } else {
    canvas_points_ = keep_one_assignment(sheet_, titles, path_);
    identifier_ = column_titled(heading, {"id"});
    name_ = column_titled(heading, {"student", "lastname"});
    grade_ = heading.size() - 1;
  }
  for (std::size_t row = sheet_.heading + 1; row < sheet_.rows.size(); ++row) {
    if (number_in(sheet_.rows[row]).empty()) continue;
    sheet_.check_width(row, path_);
    maximum_in(row);
  }
}

void Worksheet::find_moodles_columns() {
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
  status_ = column_titled(heading, {"status"});
  submitted_ = column_titled(heading, {"last modified (submission)", "ultima modificacao (envio)"});
  language_ = column_titled(heading, {"nota"}) ? Language::portuguese : Language::english;
}

std::optional<double> Worksheet::maximum_in(std::size_t row) const {
  const std::string text = maximum_text(sheet_.rows[row]);
  try {
    return text.empty() ? std::nullopt : std::optional(parse_decimal(text, 1e6));
  } catch (const BadInput& error) {
    throw BadInput(tr("{}: the maximum grade in row {}: {}", path_, row + 1, error.message));
  }
}

std::string Worksheet::number_in(const CsvRow& row) const {
  return participant_number(cell_in(row, identifier_));
}

std::vector<Participant> Worksheet::participants() const {
  std::vector<Participant> all;
  for (const CsvRow& cells : rows())
    all.push_back({number_in(cells), cell_in(cells, name_), cell_in(cells, group_),
                   canvas_points_.has_value()});
  return all;
}

std::optional<double> Worksheet::top_mark() const {
  for (std::size_t i = 0; i < rows().size(); ++i) {
    if (!number_in(rows()[i]).empty()) return maximum_in(sheet_.heading + 1 + i);
  }
  return std::nullopt;
}

std::map<std::string, Lateness> Worksheet::lateness_in(const ClassReport& report,
                                                       const Deadline& deadline) const {
  std::map<std::string, Lateness> all;
  if (!has_times()) return all;
  const Joining joining = join_to_participants(report, participants());
  for (std::size_t i = 0; i < rows().size(); ++i) {
    if (joining.submissions[i] == nullptr) continue;
    const Lateness own =
        lateness_by_moodle(cell_in(rows()[i], submitted_), cell_in(rows()[i], status_), deadline);
    Lateness& least = all.try_emplace(joining.submissions[i]->id, own).first->second;
    if (own.percent.value_or(101) < least.percent.value_or(101)) least = own;
  }
  for (const Row& row : report.rows) all.try_emplace(row.id, lateness_by_moodle("", "", deadline));
  return all;
}

std::map<std::string, std::string> Worksheet::sole_owners_in(const ClassReport& report) const {
  std::map<std::string, std::string> ids;
  const std::vector<const Row*> owned = join_to_participants(report, participants()).submissions;
  for (std::size_t i = 0; i < owned.size(); ++i) {
    if (owned[i] != nullptr && std::ranges::count(owned, owned[i]) == 1)
      ids[number_in(rows()[i])] = owned[i]->id;
  }
  return ids;
}

std::string Worksheet::written(double grade, const CsvRow& cells, double top_mark) const {
  const std::string maximum = maximum_text(cells);
  const bool comma =
      contains(maximum, ",") || (language_ == Language::portuguese && !contains(maximum, "."));
  const std::string label = label_nearest(grade, cell_in(cells, labels_));
  return label.empty() ? scaled(grade, top_mark, comma) : label;
}

void Worksheet::write_in(CsvRow& cells, const std::string& grade, const Text& feedback) const {
  cells.resize(std::max({cells.size(), *grade_ + 1, feedback_.value_or(0) + 1}));
  cells[*grade_] = grade;
  if (!feedback_) return;
  // What a student's program printed must not pass for either end of our part.
  const std::string words =
      replaced(replaced(replaced(feedback.in(language_), "[", "("), "]", ")"), "Pedra:", "Pedra -");
  const std::string opening = inert_cell(std::string(comment_start) + as_html(words));
  const std::string ours =
      opening + (language_ == Language::english ? " [grade: " : " [nota: ") + grade + "]";
  std::string& comment = cells[*feedback_];
  if (const auto earlier = own_comment_in(comment)) {
    comment.replace(earlier->start, earlier->length, ours);
  } else if (comment.ends_with(opening)) {
    comment.replace(comment.size() - opening.size(), opening.size(), ours);
  } else {
    comment = std::string(trim(std::string(trim(comment)) + " " + ours));
  }
}

bool Worksheet::fill_in(CsvRow& cells, const std::string& grade, const Text& feedback, double top,
                        const GivenGrades::mapped_type& earlier) const {
  const std::string present = cell_in(cells, grade_);
  const auto comment = own_comment_in(cell_in(cells, feedback_));
  const auto is_present = [&](double one) {
    return cells_agree(present, written(one, cells, top));
  };
  const bool was_ours =
      comment ? cells_agree(present, comment->grade) : std::ranges::any_of(earlier, is_present);
  const bool is_rounded =
      comment && !was_ours && may_be_rounded_from(present, comment->grade, maximum_text(cells));
  if (!is_one_of(present, {"", "-"}) && !was_ours && !is_rounded && !cells_agree(present, grade))
    return false;
  write_in(cells, grade, feedback);
  // A person may have rounded it instead, and Moodle leaves a grade alone whose cell is empty.
  if (is_rounded && cells_agree(comment->grade, grade)) cells[*grade_].clear();
  return true;
}

FilledWorksheet Worksheet::fill(const ClassReport& report, double scale,
                                const GivenGrades& given) const {
  // Moodle refuses a title above the heading, and knows four separators. Canvas knows two.
  const bool is_known = canvas_points_ ? sheet_.separator == ';' : sheet_.separator != '|';
  const char separator = is_known ? sheet_.separator : ',';
  FilledWorksheet result{.csv = std::string(sheet_.plain_utf8 ? "" : byte_order_mark) +
                                csv_line(heading_for_moodle(), separator),
                         .advice = advice_on_uploading(separator)};
  const std::vector<Participant> people = participants();
  Joining joining = join_to_participants(report, people);
  result.submissions_without_row = std::move(joining.strays);
  result.doubts = std::move(joining.doubts);
  for (std::size_t i = 0; i < people.size(); ++i) {
    CsvRow cells = rows()[i];
    if (feedback_ && *feedback_ < cells.size())
      cells[*feedback_] = for_importing(cells[*feedback_]);
    const Row* const row = joining.submissions[i];
    const std::string who = std::string(trim(people[i].name + " (" + people[i].number + ")"));
    if (people[i].number.empty()) {
      // A row of totals.
    } else if (row == nullptr) {
      result.rows_without_submission.push_back(who);
    } else if (!report.grade_of(*row) ||
               is_one_of(folded(cell_in(cells, changeable_)), {"no", "nao"})) {
      result.left_blank.push_back(who);
    } else {
      const double top = maximum_in(sheet_.heading + 1 + i).value_or(scale);
      const std::string ours = written(*report.grade_of(*row), cells, top);
      const std::string present = cell_in(cells, grade_);
      const auto earlier = given.find(row->id);
      if (fill_in(cells, ours, row->feedback, top,
                  earlier == given.end() ? GivenGrades::mapped_type() : earlier->second)) {
        ++result.filled;
      } else {
        result.kept.push_back({people[i].number, people[i].name, present, ours});
      }
    }
    result.csv += csv_line(cells, separator);
  }
  return result;
}

// Moodle matches these letter for letter.
CsvRow Worksheet::heading_for_moodle() const {
  CsvRow heading = sheet_.rows[sheet_.heading];
  if (canvas_points_) return heading;
  const bool in_english = language_ == Language::english;
  heading[*identifier_] = in_english ? "Identifier" : "Identificador";
  heading[*grade_] = in_english ? "Grade" : "Nota";
  if (modified_)
    heading[*modified_] = in_english ? "Last modified (grade)" : "Última modificação (nota)";
  if (feedback_) heading[*feedback_] = in_english ? "Feedback comments" : "Comentários de feedback";
  return heading;
}

std::vector<Text> Worksheet::advice_on_uploading(char separator) const {
  if (canvas_points_)
    return {
        tr("In Canvas's gradebook, choose Import. The file has only this assignment's column.")};
  std::vector<Text> lines = {tr(
      "On Moodle's upload form, choose UTF-8 and the separator \"{}\". To upload a second time, "
      "download a new worksheet first, or changes made in Moodle are lost. Then tick the box that "
      "allows updating records modified more recently in Moodle, or those rows are skipped.",
      separator == '\t' ? std::string("tab") : std::string(1, separator))};
  if (!modified_) {
    lines.push_back(tr(
        "Moodle will refuse this file: it lacks the column \"{}\". Download the worksheet again.",
        language_ == Language::english ? "Last modified (grade)" : "Última modificação (nota)"));
  }
  if (labels_)
    lines.push_back(tr("Each grade is the nearest label of the scale, whose last is for 100."));
  return lines;
}

}  // namespace pedra::judge
