// Families that sweep sizes and places.
#include <algorithm>
#include <array>
#include <bit>
#include <set>
#include <utility>

#include "families.h"

namespace pedra::testsets {
namespace {

// Past two 64-bit words, only round pattern lengths are special.
constexpr std::size_t every_pattern_up_to = 130;

constexpr std::size_t past_16_bits = 65'536;

// Past 16 bits, the longest text stands for all round lengths.
constexpr std::size_t largest_round_text = past_16_bits + 1;

void add_hit(Draft& draft, const Placement& at) {
  if (aims_at(draft, kind_of(at))) add(draft, hit(draft, at));
}

// A match that touches the text's end, or goes over it.
void add_at_end(Draft& draft, MatchKind kind, std::size_t text) {
  if (makes_laps(kind)) return;
  const std::size_t pattern = draft.random.magnitude(2, every_pattern_up_to);
  auto at = place(draft, kind, pattern, text);
  if (!at) return;
  if (!crosses_seam(kind)) at = covering(at->pattern, text, text - at->pattern, at->direction);
  add(draft, hit(draft, *at));
}

// A pattern length out of each class, from `shortest` up.
std::vector<std::size_t> length_classes(Draft& draft, std::size_t shortest) {
  const std::size_t longest = std::min(draft.bounds.max_pattern, draft.bounds.max_text);
  std::vector<std::size_t> lengths = {1, 2, 3, 4, draft.random.between(5, 6)};
  for (std::size_t power = 8; power <= 256; power *= 2)
    lengths.push_back(draft.random.between(power - 1, power + 1));
  std::erase_if(lengths, [&](std::size_t length) { return length >= longest; });
  lengths.push_back(longest);
  std::erase_if(lengths, [&](std::size_t length) { return length < shortest; });
  return lengths;
}

// A match from index `left`, in either direction, and up to `tail` letters after it.
void add_from(Draft& draft, std::size_t pattern, std::size_t left, std::size_t tail) {
  const std::size_t text = std::min(left + pattern + tail, draft.bounds.max_text);
  for (const Direction direction : both_directions)
    add_hit(draft, covering(pattern, text, std::min(left, text - pattern), direction));
}

// A match with one letter on a side of the edge; at the next power of two, on the other side. Where
// it is cheap, both, and the matches that just touch the edge.
void add_around(Draft& draft, std::size_t pattern, std::size_t edge) {
  const bool is_odd_power = std::countr_zero(edge) % 2 == 1;
  std::set<std::size_t> befores = {is_odd_power || pattern == 1 ? 1 : pattern - 1};
  if (edge <= 512) befores = {0, 1, pattern - 1, pattern};
  if (edge == past_16_bits) befores.insert(0);
  for (const std::size_t before : befores)
    add_from(draft, pattern, edge - std::min(before, edge), draft.random.magnitude(1, 64));
}

}  // namespace

void add_offsets(Draft& draft, std::size_t pattern, std::size_t text, std::size_t budget) {
  text = std::min(text, draft.bounds.max_text);
  pattern = std::min({pattern, draft.bounds.max_pattern, text});
  constexpr std::size_t margin = 3;  // errors of one or two letters, and one that is clear of them
  std::vector<std::size_t> lefts;
  for (std::size_t step = 0; step <= std::max(pattern / 2, margin); ++step) {
    lefts.push_back(text - pattern + step);
    lefts.push_back(text - step % text);
    if (step == 0 || step > margin) continue;
    lefts.push_back(2 * text - pattern - step % text);
    lefts.push_back(step);
  }
  // Whatever the cost, each kind of match is tried at its two extremes.
  std::size_t left_to_add = std::max(affordable(draft, pattern, text, budget),
                                     2 * std::min<std::size_t>(draft.kinds.size(), 4));
  std::set<std::size_t> seen;
  for (const std::size_t left : lefts) {
    if (!seen.insert(left % text).second) continue;
    for (const Direction direction : both_directions) {
      const Placement at = covering(pattern, text, left, direction);
      if (!aims_at(draft, kind_of(at))) continue;
      add(draft, hit(draft, at));
      if (--left_to_add == 0) return;
    }
  }
}

void add_pattern_lengths(Draft& draft, std::size_t shortest) {
  const std::size_t longest = draft.bounds.max_pattern;
  std::vector<std::size_t> lengths;
  for (std::size_t length = shortest; length <= std::min(longest, every_pattern_up_to); ++length) {
    lengths.push_back(length);
  }
  for (const std::size_t length : round_sizes(every_pattern_up_to + 1, longest)) {
    if (affordable(draft, length, length, 100'000) > 1) lengths.push_back(length);
  }
  for (const std::size_t length : lengths) {
    for (const MatchKind kind : draft.kinds) {
      const auto at = place(draft, kind, length, length + draft.random.magnitude(0, 40));
      if (!at) continue;
      add(draft, hit(draft, *at));
      add(draft, miss(draft, *at, draft.random.one_in(2) ? 0 : at->pattern - 1));
    }
  }
}

void add_text_lengths(Draft& draft) {
  constexpr std::size_t every_text_up_to = 300;  // past 8 bits
  for (std::size_t text = 1; text <= std::min(draft.bounds.max_text, every_text_up_to); ++text) {
    for (const MatchKind kind : draft.kinds) add_at_end(draft, kind, text);
  }
  const std::size_t longest = std::min(draft.bounds.max_text, largest_round_text);
  for (const std::size_t text : round_sizes(every_text_up_to, longest))
    add_at_end(draft, draft.random.pick(draft.kinds), text);
}

void add_near_places(Draft& draft) {
  for (std::size_t left = 0; left <= std::min<std::size_t>(64, draft.bounds.max_text); ++left) {
    for (const std::size_t pattern : length_classes(draft, 1)) {
      if (pattern <= every_pattern_up_to)
        add_from(draft, pattern, left, draft.random.magnitude(0, 64));
      // The shortest patterns have unrolled loops of their own, which need a longer text.
      if (pattern <= 4) add_hit(draft, {pattern, 512, left});
    }
  }
}

void add_far_places(Draft& draft, std::size_t shortest) {
  std::vector<std::size_t> edges = {draft.bounds.max_text};
  for (std::size_t edge = std::bit_floor(edges[0] - 1); edge >= 128; edge /= 2)
    edges.push_back(edge);
  const std::vector<std::size_t> lengths = length_classes(draft, shortest);
  for (std::size_t turn = 0; turn < lengths.size(); ++turn) {
    for (std::size_t i = 0; i < edges.size(); ++i) {
      const bool is_for_all = edges[i] <= 16'384 || edges[i] == past_16_bits;
      if (is_for_all || turn == 0)
        add_around(draft, lengths[(i + turn) % lengths.size()], edges[i]);
    }
  }
}

void add_spans(Draft& draft) {
  const std::size_t pattern = std::min<std::size_t>(8, draft.bounds.max_pattern);
  const std::size_t text = draft.bounds.max_text;
  if (text < 8 * pattern) return;
  for (const std::size_t cut : std::array<std::size_t, 5>{256, 1000, 1024, 4096, 65'536}) {
    if (cut < text) add_from(draft, pattern, cut - pattern / 2, pattern);
  }
  // Programs with threads cut the text into equal parts. Its half ends one of two, four or eight.
  for (const auto& [whole, parts] : {std::pair{text, 2U}, {std::min(text, past_16_bits), 3U}})
    add_hit(draft, {pattern, whole, whole / parts - pattern / 2});
}

void add_round_lines(Draft& draft) {
  const std::size_t pattern = std::min<std::size_t>(draft.bounds.max_pattern, 20);
  const std::size_t longest = std::min(pattern + 1 + draft.bounds.max_text, largest_round_text);
  for (const std::size_t line : round_sizes(100, longest)) {
    const std::size_t text = line - pattern - 1;
    add_hit(draft, {pattern, text, text - pattern});
  }
}

void add_assorted(Draft& draft, std::size_t count, std::size_t budget) {
  for (std::size_t i = 0; i < count; ++i) {
    const MatchKind kind = draft.random.pick(draft.kinds);
    const std::size_t pattern = draft.random.magnitude(1, draft.bounds.max_pattern);
    const std::size_t text = draft.random.magnitude(1, draft.bounds.max_text);
    const auto at = place(draft, kind, pattern, pattern + text - 1);
    if (!at) continue;
    const std::size_t fitting = affordable(draft, at->pattern, at->text, budget);
    if (fitting == 1) continue;
    budget -= budget / fitting;
    add(draft, i % 3 == 2 ? miss(draft, *at, draft.random.below(at->pattern)) : hit(draft, *at));
  }
}

void add_laps(Draft& draft, std::size_t longest_ring) {
  const std::size_t longest = draft.bounds.max_pattern;
  const std::size_t rings = std::min({longest_ring, longest - 1, draft.bounds.max_text});
  for (std::size_t text = 1; text <= rings; ++text) {
    // The longest pattern goes on three rings, the fewest with two directions, and no further.
    const std::size_t most = text <= 3 ? longest : std::min(longest, every_pattern_up_to);
    for (const std::size_t pattern : std::set{text + 1, text + 2, 2 * text, 2 * text + 1, most}) {
      if (pattern > longest) continue;
      for (const Direction direction : both_directions) {
        // Starting on the last letter before the seam takes the most copies of the text.
        const Placement at{pattern, text, direction == Direction::forward ? text - 1 : 0,
                           direction};
        if (!aims_at(draft, kind_of(at))) continue;
        add(draft, hit(draft, at));
        if (pattern == most || pattern == text + 1) add(draft, miss(draft, at, pattern - 1));
      }
    }
  }
}

}  // namespace pedra::testsets
