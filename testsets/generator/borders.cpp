#include "borders.h"

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

namespace pedra::testsets {
namespace {

enum class Shape { periodic, fibonacci, nested_borders, own_prefixes, palindrome, random };

std::string shaped(Random& random, Shape shape, std::string_view letters, std::size_t length) {
  std::string word = random.word(letters, random.magnitude(1, length / 2 + 1));
  std::string previous = random.word(letters, 1);
  if (shape == Shape::periodic) return repeated(word, length);
  if (shape == Shape::random || shape == Shape::palindrome) word = random.word(letters, length);
  if (shape == Shape::palindrome) std::copy_n(word.begin(), length / 2, word.rbegin());
  while (word.size() < length) {
    if (shape == Shape::fibonacci) {
      previous = std::exchange(word, word + previous);
    } else {
      const std::size_t border =
          shape == Shape::nested_borders ? word.size() : random.between(1, word.size());
      word += random.word(letters, random.below(2));
      word += word.substr(0, border);
    }
  }
  word.resize(length);
  return word;
}

// The shift after which the word makes Knuth-Morris-Pratt give up the most borders in a row before
// one holds. The whole length if none ever does.
std::size_t deepest_fallback(std::string_view word) {
  std::vector<std::size_t> border(word.size() + 1);
  std::size_t shift = word.size();
  std::size_t deepest = 0;
  for (std::size_t matched = 1; matched < word.size(); ++matched) {
    std::size_t k = border[matched];
    std::size_t depth = 1;
    for (; k > 0 && word[k] == word[matched]; k = border[k]) ++depth;
    if (k > 0 && depth > deepest) {
      deepest = depth;
      shift = matched - k;
    }
    for (k = border[matched]; k > 0 && word[k] != word[matched];) k = border[k];
    border[matched + 1] = word[k] == word[matched] ? k + 1 : 0;
  }
  return shift;
}

}  // namespace

std::size_t agreement(std::string_view word, std::size_t shift, bool from_left) {
  const std::string_view head = word.substr(0, word.size() - shift);
  const std::string_view tail = word.substr(shift);
  return static_cast<std::size_t>(
      from_left ? std::mismatch(head.begin(), head.end(), tail.begin()).first - head.begin()
                : std::mismatch(head.rbegin(), head.rend(), tail.rbegin()).first - head.rbegin());
}

std::string self_overlapping(Draft& draft, std::string_view letters, std::size_t length) {
  constexpr std::array shapes = {Shape::periodic,     Shape::fibonacci,  Shape::nested_borders,
                                 Shape::own_prefixes, Shape::palindrome, Shape::random};
  const Shape shape = draft.random.pick(shapes);
  std::string word = shaped(draft.random, shape, letters, length);
  // A false start inside the pattern does to the table's construction what one in the text does
  // to the search.
  if (draft.random.one_in(4)) {
    word.insert(0, word.substr(0, deepest_fallback(word.substr(0, length / 2))));
    word.resize(length);
  }
  // A flaw near the end makes a long partial match fail, and hides the word from its mirror image.
  if (!draft.random.one_in(4)) {
    char& flaw = word[length - draft.random.magnitude(1, length)];
    flaw = other_letter(draft, flaw, letters);
  }
  // What prefixes are to Knuth-Morris-Pratt, suffixes are to Boyer-Moore.
  if (draft.random.one_in(2)) std::ranges::reverse(word);
  return word;
}

std::string after_false_start(Draft& draft, const std::string& pattern) {
  if (draft.random.one_in(4)) return pattern.substr(0, deepest_fallback(pattern)) + pattern;
  const bool from_left = draft.random.one_in(2);
  std::size_t shift = draft.random.between(1, pattern.size());
  for (std::size_t tries = draft.random.magnitude(0, pattern.size()); tries > 0; --tries) {
    const std::size_t other = draft.random.between(1, pattern.size());
    if (agreement(pattern, other, from_left) > agreement(pattern, shift, from_left)) shift = other;
  }
  std::string text = pattern.substr(0, shift) + pattern;
  if (!from_left && draft.random.one_in(2)) {
    char& flaw = text[draft.random.below(shift)];
    flaw = other_letter(draft, flaw, pattern);
  }
  return text;
}

}  // namespace pedra::testsets
