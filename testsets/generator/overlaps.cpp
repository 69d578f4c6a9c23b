// Families of self-overlapping patterns, on which failure and shift tables go wrong.
#include <algorithm>
#include <utility>

#include "borders.h"
#include "families.h"

namespace pedra::testsets {
namespace {

// A beginning and an end of the pattern: a border that is too long joins them into a match.
std::string splice(Random& random, const std::string& pattern) {
  const std::string head = pattern.substr(0, random.between(1, pattern.size()) - 1);
  const std::string stray = random.word(pattern, random.below(2));
  return head + stray + pattern.substr(random.magnitude(1, pattern.size()));
}

std::string among_pieces(Draft& draft, const std::string& pattern, bool whole) {
  std::string text = whole ? after_false_start(draft, pattern) : splice(draft.random, pattern);
  for (std::size_t pieces = draft.random.below(whole ? 2 : 4); pieces > 0; --pieces) {
    const std::string piece = splice(draft.random, pattern);
    if (text.size() + piece.size() <= draft.bounds.max_text) text.insert(0, piece);
  }
  // A foreign letter keeps the pieces from meeting across the seam.
  if (text.size() < draft.bounds.max_text) text += draft.random.pick(draft.bounds.alphabet);
  return text;
}

// A self-overlapping ring, and a pattern that goes round it and may stray near its end.
Case lapping(Draft& draft, const Placement& at, std::string_view letters, bool whole) {
  const std::string text = self_overlapping(draft, letters, at.text);
  std::string pattern = read_ring(text, at);
  if (!whole) {
    char& flaw = pattern[at.pattern - draft.random.magnitude(1, at.pattern)];
    flaw = other_letter(draft, flaw, letters);
  }
  return {pattern, text};
}

Case overlapping(Draft& draft, MatchKind kind, std::size_t length, bool whole) {
  const std::string letters = palette(draft, draft.random.one_in(3) ? 3 : 2);
  if (makes_laps(kind)) {
    const auto at = place(draft, kind, length, draft.random.between(1, length));
    if (at) return lapping(draft, *at, letters, whole);
  }
  Case item{self_overlapping(draft, letters, length), {}};
  item.text = among_pieces(draft, item.pattern, whole);
  turn_onto(draft.random, kind, item);
  return item;
}

}  // namespace

void add_overlaps(Draft& draft, std::size_t shortest, std::size_t count) {
  const std::size_t longest =
      std::min({draft.bounds.max_pattern, draft.bounds.max_text, longest_overlap});
  shortest = std::min(shortest, longest);
  for (std::size_t i = 0; i < count; ++i) {
    const MatchKind kind = draft.random.pick(draft.kinds);
    const std::size_t length = i % 4 == 0 ? draft.random.between(shortest, longest)
                                          : draft.random.magnitude(shortest, longest);
    const bool whole = i % 3 != 2;
    Case item = overlapping(draft, kind, length, whole);
    // Where any position will do, a second match would hide that the first was skipped.
    for (std::size_t redraws = i % 5 == 4 ? 0 : 4; redraws > 0 && ambiguous(item); --redraws) {
      item = overlapping(draft, kind, length, whole);
    }
    add(draft, std::move(item));
  }
}

void add_fallback_chains(Draft& draft) {
  const std::string letters = palette(draft, 3);
  if (letters.size() == 1) return;
  // After (aba)^k, the next "b" fails at each of the k borders (aba)^i and holds at the border "a".
  const std::string unit = {letters[0], letters[1], letters[0]};
  for (std::size_t length = 3; length < longest_overlap; length += 3) {
    const std::string pattern = repeated(unit, length) + letters[0] + letters[0];
    Case item{pattern, repeated(unit, length - 1) + pattern + letters.back()};
    add(draft, item);
    std::ranges::reverse(item.text);
    add(draft, item);
    std::ranges::reverse(item.pattern);
    add(draft, std::move(item));
  }
}

}  // namespace pedra::testsets
