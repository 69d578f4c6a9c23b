// Cases that run up a search's own counters: of letters in a run, of false starts before it changes
// its method or empties a list, and of the letters that it has matched.
#include <algorithm>
#include <array>

#include "families.h"

namespace pedra::testsets {
namespace {

// Where a count starts again from 0, in 8 and in 16 bits.
constexpr std::array<std::size_t, 2> wraps = {256, 65'536};

// The match comes after every number of long false starts, and after about each round number of
// short ones that agree in their first, middle and last letters.
void add_late_matches(Draft& draft) {
  const std::string letters = palette(draft, 3);
  const char a = letters[0];
  const char b = letters[1];
  // The last letter keeps a ring from matching backwards.
  const auto add_after = [&](std::size_t starts, const std::string& pattern) {
    add(draft, {pattern, std::string(starts, a) + pattern + letters.back()});
  };
  const std::size_t m = std::min<std::size_t>(draft.bounds.max_pattern, 50);
  for (std::size_t starts = 1; starts <= 128; ++starts)
    add_after(starts, std::string(m - 1, a) + b);
  for (const std::size_t round : {256U, 512U, 1000U, 1024U, 4096U}) {
    for (std::size_t starts = round - 1; starts <= round + 4; ++starts)
      add_after(starts, {a, b, a, a, a});
  }
}

// A match follows each near miss at once, so it shows wherever a search loses its place.
void add_misses_and_matches_by_turns(Draft& draft) {
  const std::size_t m = std::min({draft.bounds.max_pattern, draft.bounds.max_text / 2, 100UL});
  for (std::size_t turn = 0; turn < 2 && m > 2; ++turn) {
    const std::string three = palette(draft, 3);
    Case item{three[1] + std::string(m - 2, three[0]) + three.back(), ""};
    item.text = repeated(three[0] + item.pattern.substr(1) + item.pattern,
                         std::min<std::size_t>(draft.bounds.max_text, 40'000));
    if (turn == 1) {
      std::ranges::reverse(item.pattern);
      std::ranges::reverse(item.text);
    }
    add(draft, std::move(item));
  }
}

// Misses that are matches if a length is kept in too few bits.
void add_wrapped_lengths(Draft& draft, std::size_t wrap) {
  const std::string two = palette(draft, 2);
  const auto run = [&](std::size_t length) {
    return two[1] + std::string(length, two[0]) + two[1];
  };
  if (wrap + 4 <= draft.bounds.max_text) add(draft, {run(2), run(wrap + 2)});
  const std::size_t matched = wrap + 3;
  if (matched + 8 > draft.bounds.max_pattern) return;
  const std::string pattern = draft.random.word(draft.bounds.alphabet, matched + 8);
  for (const std::size_t taken_for : {matched - wrap, matched - wrap + 1, wrap})
    add(draft, {pattern, pattern.substr(0, matched) + pattern.substr(taken_for)});
}

// A pattern of whole blocks, wrong in the last but not at its very end.
void add_whole_blocks(Draft& draft) {
  const std::size_t longest = std::min({draft.bounds.max_pattern, draft.bounds.max_text, 16'384UL});
  for (std::size_t m = 128; m <= longest; m *= 2) add(draft, miss(draft, {m, m, 0}, m - m / 4));
}

}  // namespace

void add_counters(Draft& draft) {
  if (draft.bounds.alphabet.size() == 1 || draft.bounds.max_pattern == 1) return;
  add_misses_and_matches_by_turns(draft);
  for (const std::size_t wrap : wraps) add_wrapped_lengths(draft, wrap);
  add_whole_blocks(draft);
  add_late_matches(draft);
}

}  // namespace pedra::testsets
