#include "sheet.h"

#include "judge/basics/files/names.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/errors.h"
#include "judge/basics/text/pattern.h"
#include "reference/encoding.h"

namespace pedra::judge {

void Sheet::check_width(std::size_t row, const std::string& path) const {
  for (std::size_t column = rows[heading].size(); column < rows[row].size(); ++column) {
    if (!cell_in(rows[row], column).empty())
      throw BadInput(tr("{}: row {} has more cells than the heading", path, row + 1));
  }
}

void Sheet::read_rows(const std::string& path,
                      const std::function<void(const CsvRow&, std::size_t)>& read) const {
  for (std::size_t row = heading + 1; row < rows.size(); ++row) {
    check_width(row, path);
    try {
      if (rows[row] != rows[heading]) read(rows[row], row + 1);
    } catch (const BadInput& error) {
      throw BadInput(tr("{}: row {}: {}", path, row + 1, error.message));
    }
  }
}

Sheet read_sheet(std::string_view bytes, const std::string& path,
                 const std::function<bool(const CsvRow&)>& is_heading, const Text& no_heading) {
  if (bytes.starts_with("PK\3\4") || bytes.starts_with("\xd0\xcf")) {
    throw BadInput(tr("{} is a spreadsheet program's own file; save it as CSV", path));
  }
  std::string text = to_utf8(bytes);
  if (text.ends_with('\x1a')) text.pop_back();
  Sheet sheet{.plain_utf8 = bytes.starts_with(text)};
  Text damage;
  bool is_a_table = false;  // then a quote that another separator leaves open means nothing
  for (const char separator : {',', ';', '\t', '|', ':'}) {
    sheet.separator = separator;
    try {
      sheet.rows = parse_csv(text, separator);
    } catch (const BadInput& error) {
      if (damage.empty()) damage = error.message;
      continue;
    }
    constexpr std::size_t most_title_rows = 20;
    const std::size_t candidates = std::min(sheet.rows.size(), most_title_rows);
    for (sheet.heading = 0; sheet.heading < candidates; ++sheet.heading) {
      if (is_heading(sheet.rows[sheet.heading])) return sheet;
      is_a_table |= sheet.rows[sheet.heading].size() > 1;
    }
  }
  throw BadInput(verbatim(path + ":") + no_heading + (is_a_table ? Text() : damage));
}

Column column_titled(const CsvRow& heading, std::initializer_list<std::string_view> titles) {
  for (const std::string_view title : titles) {
    const auto found = std::ranges::find(heading, title, folded);
    if (found != heading.end()) return static_cast<std::size_t>(found - heading.begin());
  }
  return std::nullopt;
}

std::string as_saved(std::string_view text) {
  const std::string plain = folded(replaced(text, "'", ""));
  const bool is_number = plain.find_first_not_of("0123456789") == std::string::npos;
  return is_number ? plain.substr(std::min(plain.find_first_not_of('0'), plain.size())) : plain;
}

bool cells_agree(const std::string& one, const std::string& other) {
  const auto plain = [](const std::string& cell) {
    std::string text = replaced(trim(cell), ",", ".");
    if (has_match("^[0-9]+[.][0-9]*$", text)) {
      text.erase(text.find_last_not_of('0') + 1);
      if (text.ends_with('.')) text.pop_back();
    }
    return std::pair(trim(cell).empty(), as_saved(replaced(text, "\r", "")));
  };
  return one == other || plain(one) == plain(other);
}

std::string cell_in(const CsvRow& row, Column column) {
  if (!column || *column >= row.size()) return "";
  return std::string(trim(replaced(row[*column], "\u00a0", " ")));
}

}  // namespace pedra::judge
