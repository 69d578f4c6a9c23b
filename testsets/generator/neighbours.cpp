// Runs of related lines, for buffers, tables and search states that outlive their case.
#include <algorithm>
#include <map>
#include <utility>

#include "families.h"

namespace pedra::testsets {

void add_neighbours(Draft& draft, std::size_t pattern, std::size_t text) {
  const auto at = place(draft, MatchKind::plain, pattern, text);
  if (!at) return;
  const Case base = hit(draft, *at);
  const std::size_t cut =
      draft.random.between(std::min<std::size_t>(1, at->pattern - 1), at->pattern - 1);
  const bool backward = direction_of(draft.random.pick(draft.kinds)) == Direction::backward;
  const auto line = [&](Case item) {
    if (backward) std::ranges::reverse(item.text);
    add(draft, std::move(item));
  };
  const auto padding = [&] {
    return background(draft, draft.bounds.alphabet, base.pattern, at->pattern);
  };
  Case changed = base;
  changed.pattern[cut] = other_letter(draft, base.pattern[cut], base.pattern);

  // What is left of the longer text would complete the match, and so would the line after.
  line(base);
  line({base.pattern, base.text.substr(0, at->start + cut)});
  line({base.pattern, base.text.substr(at->start + cut)});

  // The tables or the answer of the line before would fit, but for one letter.
  line(base);
  line(changed);
  write_ring(changed.text, *at, changed.pattern);
  line(changed);
  line({base.pattern, changed.text});

  // A shorter pattern after a longer one, and the other way round.
  line({base.pattern.substr(0, cut), changed.text});
  line({base.pattern, changed.text});

  // A short text after one that matched further on, and the same line twice.
  line(base);
  line({base.pattern, padding()});
  const Case again = hit(draft, *at);
  line(again);
  line(again);
}

// Each has two letters of its own, as far as they go, so the lines between leave its entries alone.
// Those lines are as long as it, so a program counts them too.
void add_returns(Draft& draft) {
  constexpr std::size_t least_gap = 254;  // twice the period of a signed byte that skips 0
  constexpr std::size_t forms = 4;        // with the pattern changed, the text, both or neither
  constexpr std::size_t visitors = 3 * forms;
  const std::size_t m = std::min({draft.bounds.max_pattern, draft.bounds.max_text, 100UL});
  const std::string letters = palette(draft, SIZE_MAX);
  const std::string others = repeated(letters.substr(letters.size() < 4 ? 0 : 2), 2 * visitors);
  const std::string whole = draft.bounds.alphabet;
  std::map<std::size_t, Case> due;  // by line
  for (std::size_t line = 0; line == 0 || !due.empty(); ++line) {
    draft.bounds.alphabet = line < visitors ? others.substr(2 * line, 2) : letters.substr(0, 2);
    const auto back = due.extract(line);
    Case item = back ? back.mapped() : hit(draft, {m, m, 0});
    add(draft, item);
    if (line >= visitors) continue;
    const char other = other_letter(draft, item.pattern[m / 2]);
    if (line % 2 == 1) item.pattern[m / 2] = other;
    if (line % forms >= 2) item.text[m / 2] = other;
    due[line + least_gap + line / forms] = std::move(item);
  }
  draft.bounds.alphabet = whole;
}

}  // namespace pedra::testsets
