#include "drawing.h"

#include <algorithm>
#include <set>

#include "judge/feedback/skills.h"
#include "judge/text/printable.h"

namespace pedra::judge {
namespace {

constexpr std::size_t gap = SIZE_MAX;
constexpr std::size_t room = 58;  // for the letters, beside the labels and the arrow

// Indices in the text, with `gap` where some are left out.
std::vector<std::size_t> columns_to_show(std::size_t m, std::size_t n, Match match,
                                         std::size_t cell) {
  std::vector<std::size_t> columns;
  for (std::size_t reach = std::min(n, room); columns.empty() || columns.size() * cell > room;
       --reach) {
    std::set<std::size_t> shown = {0, n - 1};
    for (const std::size_t mark : {index_along(match, 0, n), index_along(match, m - 1, n)}) {
      for (auto i = mark - std::min(mark, reach); i <= std::min(mark + reach, n - 1); ++i)
        shown.insert(i);
    }
    columns.clear();
    for (const std::size_t index : shown) {
      if (!columns.empty() && index > columns.back() + 1) {
        columns.push_back(index == columns.back() + 2 ? index - 1 : gap);
      }
      columns.push_back(index);
    }
    if (reach == 0) break;
  }
  return columns;
}

// How many of the text's letters the first row passes before the match starts.
std::size_t letters_before(Match match, std::size_t n) {
  return match.direction == Direction::forward ? match.position - 1 : n - match.position;
}

// What of the pattern lies on the text's letter `index` in the given row.
std::string letter_over(std::size_t index, std::size_t lap, const Glyphs& pattern, std::size_t n,
                        Match match) {
  if (index == gap) return "";
  const std::size_t step =
      lap * n + (match.direction == Direction::forward ? index : n - 1 - index);
  const std::size_t skipped = letters_before(match, n);
  return step >= skipped && step - skipped < pattern.size() ? pattern[step - skipped] : "";
}

}  // namespace

Glyphs glyphs_of_ascii(std::string_view word) {
  Glyphs glyphs;
  for (const char letter : word) glyphs.emplace_back(1, letter);
  return glyphs;
}

std::vector<std::string> draw_match(const Glyphs& pattern, const Glyphs& text, Match match,
                                    bool cyclic, Language language) {
  const std::size_t m = pattern.size();
  const std::size_t n = text.size();
  std::size_t cell = std::to_string(n).size() + 1;
  for (const std::string& glyph : text) cell = std::max(cell, width(glyph) + 1);
  const std::vector<std::size_t> columns = columns_to_show(m, n, match, cell);

  const auto row = [&](const Text& label, const auto& content) {
    std::string line = pad_right(label.in(language), 9);
    for (const std::size_t index : columns) line += pad_left(content(index), cell);
    return line;
  };
  std::vector<std::string> lines = {
      row(tr("position"), [](std::size_t i) { return i == gap ? ".." : std::to_string(i + 1); }),
      row(cyclic ? tr("stone") : tr("text"),
          [&](std::size_t i) { return i == gap ? ".." : text[i]; })};

  const bool forward = match.direction == Direction::forward;
  const std::size_t rows = (letters_before(match, n) + m + n - 1) / n;
  constexpr std::size_t most_rows = 5;
  for (std::size_t lap = 0; lap < rows; ++lap) {
    if (rows > most_rows && lap >= most_rows - 2 && lap + 1 < rows) {
      if (lap == most_rows - 2) lines.push_back(pad_left("..", 9 + cell));
      continue;
    }
    lines.push_back(row(lap == 0 ? tr("pattern") : Text(),
                        [&](std::size_t i) { return letter_over(i, lap, pattern, n, match); }));
    lines.back() += forward ? "   -->" : "   <--";
  }
  return lines;
}

}  // namespace pedra::judge
