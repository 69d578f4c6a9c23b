#include "parts.h"

#include <algorithm>

#include "excerpt.h"
#include "judge/basics/text/printable.h"

namespace pedra::judge {
namespace {

constexpr std::size_t bits_indent = 2;
constexpr std::size_t bits_label_columns = 10;  // a position and a letter
constexpr std::size_t bits_columns = 54;        // leaves the label and a remark their place

// One column for each letter of the pattern. A long pattern loses its middle: the first bits show
// a match starting, and the last one shows it complete.
struct Grid {
  const Pass& pass;
  const Spelling& spelling;
  std::size_t letter_columns = widest(spelling.pattern);

  template <class Content>
  std::string row(const std::string& label, const Content& content) const {
    const std::size_t m = pass.pattern.size();
    const std::size_t cell = letter_columns + (m * (letter_columns + 1) <= bits_columns ? 1 : 0);
    std::string cells;
    for (std::size_t i = 0; i < m; ++i) cells += pad_left(content(i), cell);
    return pad_left(label, bits_label_columns) + " " + abridge(cells, bits_columns);
  }

  std::string heading() const {
    return row("", [&](std::size_t i) { return spelling.in_pattern(pass, i); });
  }

  std::string bits(const std::string& label, const LetterBits& value) const {
    return row(label, [&](std::size_t i) { return value.bits[i] ? "1" : "0"; });
  }
};

void show_states(std::span<const LetterBits> states, std::size_t first_index, const Grid& grid,
                 Screen& screen) {
  const std::size_t letter_columns = widest(grid.spelling.text);
  for (std::size_t k = 0; k < states.size(); ++k) {
    const std::size_t index = first_index + k;
    const std::string line =
        grid.bits(grid.spelling.written(grid.spelling.position(grid.pass, index)) + " " +
                      pad_right(grid.spelling.in_text(grid.pass, index), letter_columns),
                  states[k]);
    if (states[k].bits.back()) {
      screen.line(line + " " + tr("Match.").in(screen.language()), bits_indent, Tone::good);
    } else {
      screen.line(line, bits_indent);
    }
  }
}

}  // namespace

void show_bits(const PassTrace& record, const Spelling& spelling, Screen& screen) {
  const Grid grid{record.pass, spelling};
  screen.paragraph(tr("A letter's mask has a 1 wherever the pattern has that letter."),
                   bits_indent);
  screen.blank_line();
  screen.line(grid.heading(), bits_indent, Tone::strong);
  for (const LetterBits& mask : record.masks) {
    screen.line(grid.bits(spelling.letter(mask.letter), mask), bits_indent);
  }
  screen.blank_line();

  screen.paragraph(tr("The state has a 1 under each prefix of the pattern that ends at this letter "
                      "of the text. Each step moves it one place along, brings in a 1 and keeps "
                      "what the letter's mask allows."),
                   bits_indent);
  screen.blank_line();
  screen.line(grid.heading(), bits_indent, Tone::strong);
  const auto excerpt = excerpt_of(record.states, record.steps);
  show_states(excerpt.head, 0, grid, screen);
  if (excerpt.left_out > 0) {
    screen.paragraph(tr("... {} steps left out ...", excerpt.left_out), bits_indent, Tone::faint);
  }
  show_states(excerpt.tail, record.steps - excerpt.tail.size(), grid, screen);
  screen.blank_line();
}

}  // namespace pedra::judge
