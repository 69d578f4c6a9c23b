// Families of self-overlapping patterns, on which failure and shift tables go wrong.
#include <algorithm>
#include <utility>

#include "borders.h"
#include "families.h"

namespace pedra::testsets {

void add_overlaps(Draft& draft, std::size_t shortest, std::size_t count) {
  const std::size_t longest =
      std::min({draft.bounds.max_pattern, draft.bounds.max_text, longest_overlap});
  shortest = std::min(shortest, longest);
  for (std::size_t i = 0; i < count; ++i) {
    const std::size_t length = i % 4 == 0 ? draft.random.between(shortest, longest)
                                          : draft.random.magnitude(shortest, longest);
    Case item{self_overlapping(draft, palette(draft, i % 3 == 2 ? 3 : 2), length), ""};
    item.text = after_false_start(draft, item.pattern);
    // One more letter keeps the text from going on across the seam.
    if (item.text.size() < draft.bounds.max_text)
      item.text += draft.random.pick(draft.bounds.alphabet);
    turn_onto(draft.random, draft.random.pick(draft.kinds), item);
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
