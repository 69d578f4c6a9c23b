#include "drawing.h"

#include <algorithm>
#include <set>

#include "judge/basics/text/printable.h"

namespace pedra::judge::matching {
namespace {

using namespace ring;

constexpr std::size_t left_out = SIZE_MAX;
constexpr std::size_t columns_for_letters = 58;  // beside the labels and the arrow

// Indices in the text, with `left_out` where some are left out.
std::vector<std::size_t> columns_to_show(std::size_t m, std::size_t n, Match match,
                                         std::size_t cell) {
  const std::size_t start = match.position - 1;
  std::vector<std::size_t> columns;
  for (std::size_t reach = std::min(n, columns_for_letters);
       columns.empty() || columns.size() * cell > columns_for_letters; --reach) {
    std::set<std::size_t> shown = {0, n - 1};
    for (const std::size_t mark : {start, index_under({m, n, start, match.direction}, m - 1)}) {
      for (auto i = mark - std::min(mark, reach); i <= std::min(mark + reach, n - 1); ++i)
        shown.insert(i);
    }
    columns.clear();
    for (const std::size_t index : shown) {
      if (!columns.empty() && index > columns.back() + 1) {
        columns.push_back(index == columns.back() + 2 ? index - 1 : left_out);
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
  if (index == left_out) return "";
  const std::size_t step =
      lap * n + (match.direction == Direction::forward ? index : n - 1 - index);
  const std::size_t skipped = letters_before(match, n);
  return step >= skipped && step - skipped < pattern.size() ? pattern[step - skipped] : "";
}

Text describe_match(Match match, const Case& item, std::size_t base) {
  const std::size_t at = match.position - 1 + base;
  const std::size_t n = item.text.size();
  const std::size_t turns = (item.pattern.size() + n - 1) / n;
  switch (kind_of(placement_of(match, item))) {
    case MatchKind::plain:
      return tr("The match starts at {} and reads forwards.", at);
    case MatchKind::backward:
      return tr("The match starts at {} and reads backwards.", at);
    case MatchKind::seam:
      return tr("The match starts at {} and reads forwards, over the end ({}, then {}).", at,
                n - 1 + base, base);
    case MatchKind::backward_seam:
      return tr("The match starts at {} and reads backwards, over the end ({}, then {}).", at, base,
                n - 1 + base);
    case MatchKind::laps:
      return tr("The match starts at {} and reads forwards, passing there {} times.", at, turns);
    default:
      return tr("The match starts at {} and reads backwards, passing there {} times.", at, turns);
  }
}

}  // namespace

Glyphs glyphs_of_ascii(std::string_view word) {
  Glyphs glyphs;
  for (const char letter : word) glyphs.emplace_back(1, letter);
  return glyphs;
}

std::vector<Text> draw_match(const Glyphs& pattern, const Glyphs& text, Match match,
                             std::size_t base) {
  const std::size_t m = pattern.size();
  const std::size_t n = text.size();
  std::size_t cell = std::to_string(n).size() + 1;
  for (const std::string& glyph : text) cell = std::max(cell, width(glyph) + 1);
  const std::vector<std::size_t> columns = columns_to_show(m, n, match, cell);

  const auto row = [&](const Text& label, const auto& content, const char* end = "") {
    std::string line;
    for (const std::size_t index : columns) line += pad_left(content(index), cell);
    return Text{pad_right(label.english, 9) + line + end,
                pad_right(label.portuguese, 9) + line + end};
  };
  std::vector<Text> lines = {
      row(tr("position"),
          [&](std::size_t i) { return i == left_out ? ".." : std::to_string(i + base); }),
      row(tr("text"), [&](std::size_t i) { return i == left_out ? ".." : text[i]; })};

  const bool forward = match.direction == Direction::forward;
  const std::size_t rows = (letters_before(match, n) + m + n - 1) / n;
  constexpr std::size_t most_rows = 5;
  for (std::size_t lap = 0; lap < rows; ++lap) {
    if (rows > most_rows && lap >= most_rows - 2 && lap + 1 < rows) {
      if (lap == most_rows - 2) lines.push_back(verbatim(pad_left("..", 9 + cell)));
      continue;
    }
    lines.push_back(row(
        lap == 0 ? tr("pattern") : Text(),
        [&](std::size_t i) { return letter_over(i, lap, pattern, n, match); },
        forward ? "   -->" : "   <--"));
  }
  return lines;
}

Illustration illustration_of(const Rules& rules, const Case& item, std::optional<Match> match,
                             std::size_t base) {
  const std::string svg = draw_ring(item, match, rules.cyclic, base);
  if (!match) return {.svg = svg};
  return {rules.answer >= AnswerKind::count ? Text() : describe_match(*match, item, base),
          draw_match(glyphs_of_ascii(item.pattern), glyphs_of_ascii(item.text), *match, base),
          svg,
          {{"position", std::to_string(match->position - 1 + base)},
           {"direction", match->direction == Direction::forward ? "forward" : "backward"}}};
}

}  // namespace pedra::judge::matching
