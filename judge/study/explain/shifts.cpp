#include "parts.h"

#include "judge/basics/text/printable.h"

namespace pedra::judge {
namespace {

Text outcome_of(const Window& window, const Pass& pass, const Spelling& spelling) {
  if (!window.mismatch) return tr("Match.");
  if (window.comparisons.empty()) {
    return window.hash ? tr("Its hash is {}.", *window.hash)
                       : tr("It starts inside the last match of a prefix, where z gives {}.",
                            *window.mismatch);
  }
  const std::size_t index = window.start + *window.mismatch;
  return (window.hash ? tr("The hashes are equal by chance.") : Text()) +
         tr("Position {} has {}, not {}.", spelling.written(spelling.position(pass, index)),
            spelling.in_text(pass, index), spelling.in_pattern(pass, *window.mismatch));
}

// The rule with its numbers filled in. Empty for a step of 1 that no table chose.
Text reason_for(const Shift& shift, const Pass& pass, const Spelling& spelling) {
  const std::size_t m = pass.pattern.size();
  const std::string letter = shift.text_index ? spelling.in_text(pass, *shift.text_index) : "";
  const auto entry = [](TableKind kind, const auto& key) {
    return join({name_of(kind), verbatim("["), verbatim(key), verbatim("]")}, "");
  };
  const Text last = entry(TableKind::last_position, letter);
  switch (shift.reason) {
    case ShiftReason::next_window:
      return {};
    case ShiftReason::border:
      return tr("{} matched, so {} - {} = {}", shift.matched, shift.matched,
                entry(TableKind::border, shift.matched), shift.distance);
    case ShiftReason::last_letter:
      return tr("the window ends in {}, and {} = {}", letter,
                entry(TableKind::letter_shift, letter), shift.distance);
    case ShiftReason::next_letter:
      return tr("{} comes next, so {} - {} + 1 = {}", letter, m, last, shift.distance);
    case ShiftReason::good_suffix:
      return tr("{} matched, so {} - {} = {}", shift.matched, m,
                entry(TableKind::reach, m - shift.matched + 1), shift.distance);
    case ShiftReason::mismatched_letter:
      return tr("{} failed at i = {}, so {} - {} = {}", letter, m - shift.matched,
                m - shift.matched, last,
                static_cast<std::ptrdiff_t>(m - shift.matched) - shift.entry);
    case ShiftReason::strong_good_suffix:
      return tr("{} matched, and {} = {}", shift.matched,
                entry(TableKind::suffix_shift, m - shift.matched), shift.distance);
    case ShiftReason::period:
      break;
  }
  return tr("the pattern's period is {}", shift.distance);
}

std::vector<Text> story_of(const Window& window, const Pass& pass, const Spelling& spelling) {
  std::vector<Text> sentences = {outcome_of(window, pass, spelling)};
  if (window.shift && window.shift->reason != ShiftReason::next_window) {
    sentences.push_back(tr("Rule: {}.", reason_for(*window.shift, pass, spelling)));
  } else if (window.shift) {
    sentences.front() = sentences.front() + tr("On to the next window.");
  }
  if (window.overruled) {
    const Text reason = reason_for(*window.overruled, pass, spelling);
    sentences.push_back(
        tr("Other rule: {}.", reason.empty() ? tr("nothing matched, so 1") : reason));
  }
  return sentences;
}

}  // namespace

void show_shifts(std::span<const Window> windows, const Pass& pass, const Spelling& spelling,
                 Screen& screen) {
  if (windows.empty()) return;
  constexpr std::size_t indent = 2;
  const std::vector<std::string> headings = {tr("window").in(screen.language()),
                                             tr("compared").in(screen.language()),
                                             tr("shift").in(screen.language())};
  const auto columns = [&](const std::vector<std::string>& cells) {
    std::string line;
    for (std::size_t i = 0; i < cells.size(); ++i) {
      line += pad_left(cells[i], width(headings[i])) + "  ";
    }
    return line;
  };
  screen.line(columns(headings) + tr("why").in(screen.language()), indent, Tone::strong);
  for (const Window& window : windows) {
    std::string start = columns({spelling.written(pass.match_at(window.start).position),
                                 std::to_string(window.comparisons.size()),
                                 window.shift ? std::to_string(window.shift->distance) : "-"});
    for (const Text& sentence : story_of(window, pass, spelling)) {
      const std::size_t room = Screen::columns - indent - start.size();
      for (const std::string& piece : wrap(sentence.in(screen.language()), room)) {
        screen.line(start + piece, indent, window.mismatch ? Tone::plain : Tone::good);
        start.assign(start.size(), ' ');
      }
    }
  }
  screen.blank_line();
}

}  // namespace pedra::judge
