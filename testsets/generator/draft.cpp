#include "draft.h"

#include <algorithm>
#include <array>
#include <set>
#include <utility>

namespace pedra::testsets {
namespace {

// Up to this length a text is cheap to redraw, and cheap to search even with two letters.
constexpr std::size_t cheap_text = 300;

// Half of all draws or more are good, unless the sizes permit none.
constexpr int redraws = 8;

// Few letters make partial matches, and many make long shifts.
std::string letters_for(Draft& draft, const Placement& at) {
  constexpr std::array<std::size_t, 3> few = {2, 3, 4};
  const bool use_few = draft.random.one_in(at.text <= cheap_text ? 2 : 8);
  return use_few ? palette(draft, draft.random.pick(few)) : draft.bounds.alphabet;
}

Case planted(Draft& draft, const Placement& at, const std::string& letters) {
  if (at.pattern >= at.text) {
    std::string text = draft.random.word(letters, at.text);
    return {read_ring(text, at), text};
  }
  std::string pattern = draft.random.word(letters, at.pattern);
  // A palindrome would also match from its other end.
  if (at.pattern > 1 && std::equal(pattern.begin(), pattern.end(), pattern.rbegin())) {
    pattern.back() = other_letter(draft, pattern.back(), letters);
  }
  std::string text = background(draft, letters, pattern, at.text);
  write_ring(text, at, pattern);
  return {std::move(pattern), std::move(text)};
}

}  // namespace

void add(Draft& draft, Case item) {
  if (item.pattern.empty() || item.pattern.size() > draft.bounds.max_pattern) return;
  if (item.text.empty() || item.text.size() > draft.bounds.max_text) return;
  draft.cases.push_back(std::move(item));
}

bool aims_at(const Draft& draft, MatchKind kind) {
  return std::ranges::find(draft.kinds, kind) != draft.kinds.end();
}

std::size_t affordable(const Draft& draft, std::size_t pattern, std::size_t text,
                       std::size_t budget) {
  // With one letter, a brute force compares the whole pattern at every position.
  const std::size_t cost = draft.bounds.alphabet.size() == 1 ? pattern * text : pattern + text;
  return std::max<std::size_t>(1, budget / std::max<std::size_t>(cost, 1));
}

std::vector<std::size_t> round_sizes(std::size_t low, std::size_t high) {
  std::set<std::size_t> sizes;
  const auto around = [&](std::size_t size) {
    for (const std::size_t near : {size - 1, size, size + 1}) {
      if (low <= near && near <= high) sizes.insert(near);
    }
  };
  for (std::size_t size = 8; size <= high + 1; size *= 2) around(size);
  for (std::size_t size = 100; size <= high + 1; size *= 10) {
    around(size);
    around(5 * size);
  }
  return {sizes.begin(), sizes.end()};
}

std::string repeated(std::string_view unit, std::size_t length) {
  std::string word;
  while (word.size() < length) word += unit;
  word.resize(length);
  return word;
}

std::string palette(Draft& draft, std::size_t count) {
  std::string letters = draft.bounds.alphabet;
  count = std::min(count, letters.size());
  for (std::size_t i = 0; i < count; ++i) {
    const std::size_t chosen = draft.random.between(i, letters.size() - 1);
    std::swap(letters[i], letters[chosen]);
  }
  letters.resize(count);
  return letters;
}

char other_letter(Draft& draft, char letter, std::string_view preferred) {
  for (const std::string_view letters : {preferred, std::string_view(draft.bounds.alphabet)}) {
    if (letters.find_first_not_of(letter) == std::string_view::npos) continue;
    const std::size_t found = letters.find_first_not_of(letter, draft.random.below(letters.size()));
    return letters[found == std::string_view::npos ? letters.find_first_not_of(letter) : found];
  }
  return letter;
}

std::string background(Draft& draft, std::string letters, std::string_view pattern,
                       std::size_t length) {
  // With this many possible patterns, about one text in 30 holds a given one by chance.
  const std::size_t enough = 64 * length;
  std::size_t patterns = 1;
  for (std::size_t i = 0; i < pattern.size() && patterns < enough; ++i) patterns *= letters.size();
  if (patterns < enough && letters.size() > 1) std::erase(letters, draft.random.pick(pattern));
  return draft.random.word(letters, length);
}

bool ambiguous(const Case& item) {
  // One letter, or a ring of two, reads the same both ways: there a second direction is no news.
  const Rules ring{.reversible = item.pattern.size() > 1 && item.text.size() > 2};
  return all_matches(ring, item.pattern, item.text).size() > 1;
}

std::optional<Placement> place(Draft& draft, MatchKind kind, std::size_t pattern,
                               std::size_t text) {
  pattern = std::min(pattern, draft.bounds.max_pattern);
  text = std::min(text, draft.bounds.max_text);
  if (!makes_laps(kind)) pattern = std::min(pattern, text);
  if (pattern == 0 || (pattern == 1 && crosses_seam(kind))) return std::nullopt;
  std::size_t left = 0;
  if (makes_laps(kind)) {
    if (text >= pattern) text = draft.random.magnitude(1, pattern - 1);
    left = draft.random.below(text);
  } else if (crosses_seam(kind)) {
    left = draft.random.between(text - pattern + 1, text - 1);
  } else {
    left = draft.random.between(0, text - pattern);
  }
  return covering(pattern, text, left, direction_of(kind));
}

void turn_onto(Random& random, MatchKind kind, Case& item) {
  std::string& text = item.text;
  if (crosses_seam(kind)) {
    const std::size_t moved = random.between(1, std::min(item.pattern.size(), text.size()));
    std::rotate(text.begin(), text.end() - static_cast<std::ptrdiff_t>(moved), text.end());
  }
  // Some programs search backwards in the reversed text, and some for the reversed pattern.
  if (direction_of(kind) == Direction::backward)
    std::ranges::reverse(random.one_in(2) ? text : item.pattern);
}

Case hit(Draft& draft, const Placement& at) {
  const std::string letters = letters_for(draft, at);
  Case item = planted(draft, at, letters);
  // A longer pattern seldom matches by chance, or backwards from one of its own letters.
  if ((at.text > cheap_text && at.pattern > 4) || draft.bounds.alphabet.size() == 1) return item;
  for (int i = 0; i < redraws && ambiguous(item); ++i) {
    item = planted(draft, at, i == 0 ? letters : draft.bounds.alphabet);
  }
  return item;
}

Case miss(Draft& draft, const Placement& at, std::size_t wrong) {
  Case item = hit(draft, at);
  // A letter that the pattern has elsewhere gets past more filters than a foreign one.
  const std::string_view preferred = draft.random.one_in(4) ? std::string_view() : item.pattern;
  item.pattern[wrong] = other_letter(draft, item.pattern[wrong], preferred);
  return item;
}

}  // namespace pedra::testsets
