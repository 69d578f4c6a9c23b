// Families of cases that almost match.
#include <algorithm>
#include <numeric>
#include <utility>

#include "families.h"
#include "sampler.h"

namespace pedra::testsets {
namespace {

// Rereads the pattern with one change of direction, or with a bounce off the end of the text.
std::string with_turn(Draft& draft, const Case& item, Placement at) {
  const std::size_t turn = draft.random.between(1, at.pattern - 1);
  if (draft.random.one_in(2)) {
    const std::size_t steps = turn % at.text;
    at.start = at.direction == Direction::forward ? at.text - 1 - steps : steps;
  }
  std::string pattern = read_ring(item.text, at);
  at.start = index_under(at, turn);
  at.direction = at.direction == Direction::forward ? Direction::backward : Direction::forward;
  at.pattern -= turn;
  return pattern.substr(0, turn) + read_ring(item.text, at);
}

// The histories have every small change of a short pattern, so a few of each kind will do.
std::string distorted(Draft& draft, const Case& item, const Placement& at) {
  Random& random = draft.random;
  std::string word = item.pattern;
  if (random.one_in(6)) return with_turn(draft, item, at);
  if (!random.one_in(3)) {
    const Edit edit = random.one_in(4) ? Edit::swap : Edit::any;
    return edited(draft, word, random.between(1, 2), edit);
  }
  const auto cut = word.begin() + static_cast<std::ptrdiff_t>(random.between(1, at.pattern - 1));
  if (random.one_in(2)) std::rotate(word.begin(), cut, word.end());
  if (word == item.pattern) std::reverse(cut, word.end());
  return word;
}

}  // namespace

void add_wrong_letters(Draft& draft, std::size_t pattern, std::size_t budget) {
  pattern = std::min(pattern, draft.bounds.max_pattern);
  if (draft.bounds.alphabet.size() == 1) return;
  std::vector<std::size_t> places(pattern);
  std::iota(places.begin(), places.end(), std::size_t{0});
  const std::size_t count = affordable(draft, pattern, pattern, budget / draft.kinds.size()) + 1;
  if (count < pattern) {
    draft.random.shuffle(places);
    places.resize(count);
    places.front() = 0;
    places.back() = pattern - 1;
  }
  for (const MatchKind kind : draft.kinds) {
    for (const std::size_t wrong : places) {
      const auto at = place(draft, kind, pattern, pattern + draft.random.magnitude(0, 12));
      if (at && wrong < at->pattern) add(draft, miss(draft, *at, wrong));
    }
  }
}

void add_long_misses(Draft& draft, std::size_t budget) {
  if (draft.bounds.alphabet.size() == 1) return;
  const std::size_t text = draft.bounds.max_text;
  const std::size_t longest = std::min(draft.bounds.max_pattern, text);
  // Short texts have their misses elsewhere, and would fill any budget with thousands.
  const std::size_t count = std::min<std::size_t>(affordable(draft, longest, text, budget), 150);
  for (std::size_t i = 0; i < std::min(count, text); ++i) {
    const MatchKind kind = draft.kinds[i % draft.kinds.size()];
    const std::size_t pattern = i < 4 ? longest : draft.random.between(longest / 4 + 1, longest);
    const std::size_t over = crosses_seam(kind) ? draft.random.below(pattern) : 0;
    const Placement at = covering(pattern, text, text - pattern + over, direction_of(kind));
    add(draft, miss(draft, at, draft.random.one_in(2) ? 0 : pattern - 1));
  }
}

void add_distortions(Draft& draft, std::size_t count) {
  for (std::size_t i = 0; i < count; ++i) {
    const MatchKind kind = draft.random.pick(draft.kinds);
    const std::size_t pattern = draft.random.magnitude(3, 100);
    const auto at = place(draft, kind, pattern, pattern + draft.random.magnitude(0, 60));
    if (!at || at->pattern < 2) continue;
    Case item = hit(draft, *at);
    item.pattern = distorted(draft, item, *at);
    // Now and then the real thing follows, for programs that give up after a near miss.
    if (draft.random.one_in(3) && item.text.size() + item.pattern.size() <= draft.bounds.max_text) {
      item.text += item.pattern;
    }
    add(draft, std::move(item));
  }
}

}  // namespace pedra::testsets
