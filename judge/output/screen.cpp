#include "screen.h"

#include <array>
#include <utility>

#include "judge/basics/text/ascii.h"
#include "judge/basics/text/printable.h"

namespace pedra::judge {

std::string Screen::painted(std::string_view text, Tone tone) const {
  if (!colour_ || tone == Tone::plain) return std::string(text);
  constexpr std::array codes = {"", "1", "32", "31", "33", "2"};
  return std::string("\x1b[") + codes.at(static_cast<std::size_t>(tone)) + "m" + std::string(text) +
         "\x1b[0m";
}

void Screen::blank_line() {
  if (!text_.empty() && !text_.ends_with("\n\n")) text_ += '\n';
}

void Screen::line(std::string_view text, std::size_t indent, Tone tone) {
  text_ += std::string(indent, ' ') + painted(text, tone) + "\n";
}

void Screen::paragraph(const Text& text, std::size_t indent, Tone tone) {
  for (const std::string& piece : wrap(text.in(language_), columns - indent))
    line(piece, indent, tone);
}

void Screen::item(const Text& text, std::size_t indent) {
  const char* mark = "- ";
  for (const std::string& piece : wrap(text.in(language_), columns - indent - 2)) {
    line(std::exchange(mark, "  ") + piece, indent);
  }
}

void Screen::quote(std::string_view lines, std::size_t indent) {
  while (!lines.empty()) {
    const std::string piece(lines.substr(0, lines.find('\n')));
    lines.remove_prefix(std::min(piece.size() + 1, lines.size()));
    line(painted(piece.empty() ? "|" : "| ", Tone::faint) + piece, indent);
  }
}

void Screen::table(const std::vector<std::vector<Cell>>& rows, std::size_t labels) {
  constexpr std::size_t widest_cell = 50;
  constexpr std::size_t spacing = 2;
  const auto content = [&](const Cell& cell) {
    return abridge(cell.text.in(language_), widest_cell);
  };
  std::vector<std::size_t> widths(rows.front().size());
  for (const auto& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i)
      widths[i] = std::max(widths[i], width(content(row[i])));
  }
  for (std::size_t next = labels; next < widths.size();) {
    std::vector<std::size_t> shown;
    std::size_t used = 0;
    for (std::size_t i = 0; i < labels; ++i) used += spacing + widths[shown.emplace_back(i)];
    while (next < widths.size() &&
           (shown.size() == labels || used + spacing + widths[next] <= columns)) {
      used += spacing + widths[shown.emplace_back(next++)];
    }
    for (const auto& row : rows) {
      std::string text;
      for (const std::size_t i : shown) {
        const std::string cell = content(row[i]);
        text += painted(cell, &row == rows.data() ? Tone::strong : row[i].tone);
        text.append(widths[i] + spacing - width(cell), ' ');
      }
      line(text.substr(0, text.find_last_not_of(' ') + 1), spacing);
    }
    blank_line();
  }
}

}  // namespace pedra::judge
