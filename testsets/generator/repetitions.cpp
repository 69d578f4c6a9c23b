// Long periodic cases, kept just short enough for a brute force.
#include <algorithm>
#include <utility>

#include "families.h"

namespace pedra::testsets {
namespace {

// About what one of these cases may cost a brute force in each direction.
constexpr std::size_t comparisons = 40'000;

// A pattern of more periods than this costs more than that even in a text of its own length.
constexpr std::size_t most_periods = 300;

// Matches at every period, then misses at every period, then one match after all those misses.
void add_periodic(Draft& draft, std::size_t period, std::size_t length) {
  const Bounds& bounds = draft.bounds;
  length = std::min({length, bounds.max_pattern, bounds.max_text, period * most_periods});
  const std::size_t slack = std::min(comparisons * period / length, comparisons) + 2 * period;
  const std::size_t text = std::min(length + slack, bounds.max_text);
  const std::string unit = draft.random.word(bounds.alphabet, period);
  Case item{repeated(unit, length), repeated(unit, text)};
  add(draft, item);
  item.pattern.back() = other_letter(draft, item.pattern.back());
  add(draft, item);
  item.text.replace((text - length) / period * period, length, item.pattern);
  add(draft, item);
  std::ranges::reverse(item.text);
  add(draft, std::move(item));
}

// A long word with a long period and one flaw, in a text that has none. Each false start is long,
// but they are few.
void add_flawed_periods(Draft& draft) {
  const Bounds& bounds = draft.bounds;
  const std::size_t period = std::min({bounds.max_pattern / 3, bounds.max_text / 5, 1500UL});
  for (std::size_t turn = 0; turn < 12 && period > 1; ++turn) {
    const std::string unit = draft.random.word(palette(draft, 4), period);
    Case item{repeated(unit, 3 * period), repeated(unit, 5 * period)};
    char& flaw = item.pattern[(turn % 3 == 2 ? 2 * period : 0) + period * (2 * turn + 1) / 24];
    flaw = other_letter(draft, flaw, unit);
    add(draft, std::move(item));
  }
}

// A periodic ring whose seam breaks the period, and a pattern that matches only there.
void add_broken_periods(Draft& draft) {
  for (const std::size_t longest : {100UL, 1000UL, 10'000UL}) {
    const std::size_t n = std::min(longest, draft.bounds.max_text);
    const std::string text = repeated(palette(draft, 3), n - (n % 3 == 0 ? 1 : 0));
    if (text.size() > 3) add(draft, {text.substr(text.size() - 3) + text.substr(0, 3), text});
  }
}

}  // namespace

void add_repetitions(Draft& draft) {
  const std::size_t longest = draft.bounds.max_text;
  const std::string letter = palette(draft, 1);
  // Counts that are 0 in 8 and in 16 bits, and the largest.
  for (const std::size_t text : {std::size_t{256}, std::size_t{65'536}, longest}) {
    if (text <= longest) add(draft, {letter, repeated(letter, text)});
  }
  const std::size_t pattern = std::min(draft.bounds.max_pattern, longest);
  add_periodic(draft, 1, 4);
  add_periodic(draft, 1, pattern);
  add_periodic(draft, 3, pattern);
  add_periodic(draft, pattern / 5 + 1, pattern);
  add_flawed_periods(draft);
  if (aims_at(draft, MatchKind::seam)) add_broken_periods(draft);
}

}  // namespace pedra::testsets
