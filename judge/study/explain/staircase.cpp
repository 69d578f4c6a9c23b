#include "parts.h"

#include <algorithm>

#include "judge/basics/text/printable.h"

namespace pedra::judge {
namespace {

constexpr std::size_t indent = 2;
constexpr std::size_t label_columns = 6;  // a command line holds no text of a million letters
constexpr std::string_view cut = "..";
constexpr std::size_t ruler_step = 5;
// More, and the text would scroll off a small terminal before the last window is read.
constexpr std::size_t most_windows_in_a_panel = 14;

// Indices in Pass::text, the last excluded.
struct Stretch {
  std::size_t from;
  std::size_t to;
  bool holds(Stretch other) const { return from <= other.from && other.to <= to; }
};

// What must be in sight: the window and the letter after it, which a shift may depend on. Of a
// window too wide for that, the surroundings of its last comparison.
Stretch focus_of(const Window& window, const Pass& pass, std::size_t room) {
  const std::size_t end = std::min(window.start + pass.pattern.size() + 1, pass.text.size());
  if (end - window.start <= room) return {window.start, end};
  const std::size_t last =
      window.start + (window.comparisons.empty() ? 0 : window.comparisons.back().index);
  return {last - std::min(last, room / 4), std::min(last + room / 4, pass.text.size())};
}

std::string mark_at(const Window& window, std::size_t index) {
  const auto made = std::ranges::find(window.comparisons, index, &Comparison::index);
  if (made == window.comparisons.end()) return "";
  return made->equal ? "=" : "x";
}

struct Panel {
  const Pass& pass;
  const Spelling& spelling;
  std::size_t cell;  // columns for a letter and the gap before it
  Stretch shown;

  // `content` is asked for the indices in `extent`, and gives each cell with its gap.
  template <class Content>
  std::string row(const std::string& label, Stretch extent, std::string_view if_cut,
                  const Content& content) const {
    std::string line = pad_left(label, label_columns) +
                       pad_left(extent.from < shown.from ? if_cut : "", cut.size() + 1);
    for (std::size_t i = shown.from; i < std::min(shown.to, extent.to); ++i) {
      line += pad_right(i < extent.from ? "" : content(i), cell);
    }
    if (extent.to > shown.to) line.append(" ").append(if_cut);
    return line.substr(0, line.find_last_not_of(' ') + 1);
  }

  std::string ruler() const {
    const std::size_t margin = label_columns + cut.size() + 2;
    std::string line;
    for (std::size_t i = shown.from; i < shown.to; ++i) {
      const std::size_t position = spelling.position(pass, i);
      if (i != shown.from && position != 1 && (position - 1 + spelling.base) % ruler_step != 0)
        continue;
      const std::size_t column = margin + (i - shown.from) * cell;
      const std::string number = spelling.written(position);
      if (column > line.size() && indent + column + number.size() <= Screen::columns) {
        line = pad_right(line, column) + number;
      }
    }
    return line;
  }

  void show_text(Screen& screen) const {
    const auto letter = [&](std::size_t i) {
      const bool after_seam = i > 0 && spelling.position(pass, i) == 1;
      return (after_seam ? "|" : " ") + spelling.in_text(pass, i);
    };
    screen.line(ruler(), indent, Tone::faint);
    screen.line(row(tr("text").in(screen.language()), {0, pass.text.size()}, cut, letter), indent,
                Tone::strong);
  }

  void show_window(const Window& window, Screen& screen) const {
    const Stretch extent{window.start, window.start + pass.pattern.size()};
    const auto letter = [&](std::size_t i) {
      return " " + spelling.in_pattern(pass, i - window.start);
    };
    const auto mark = [&](std::size_t i) { return " " + mark_at(window, i - window.start); };
    screen.line(row(spelling.written(pass.match_at(window.start).position), extent, cut, letter),
                indent);
    if (window.comparisons.empty()) return;
    screen.line(row("", extent, "", mark), indent, window.mismatch ? Tone::bad : Tone::good);
  }
};

}  // namespace

void show_staircase(std::span<const Window> windows, const Pass& pass, const Spelling& spelling,
                    Screen& screen) {
  const std::size_t cell = std::max(widest(spelling.pattern), widest(spelling.text)) + 1;
  const std::size_t room = (Screen::columns - indent - label_columns - 2 * (cut.size() + 1)) / cell;
  for (std::size_t next = 0; next < windows.size();) {
    // Near the text's end, spare room goes to the letters before the window.
    const std::size_t to =
        std::min(focus_of(windows[next], pass, room).from + room, pass.text.size());
    const Panel panel{pass, spelling, cell, {to - std::min(to, room), to}};
    panel.show_text(screen);
    const std::size_t end = std::min(next + most_windows_in_a_panel, windows.size());
    do {
      panel.show_window(windows[next++], screen);
    } while (next < end && panel.shown.holds(focus_of(windows[next], pass, room)));
    screen.blank_line();
  }
}

}  // namespace pedra::judge
