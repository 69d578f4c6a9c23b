#include "cells.h"

#include <array>

#include "reference/solve.h"

namespace pedra::bench {
namespace {

// 256 texts of 10,000: too many for a branch predictor to learn by heart.
constexpr std::size_t kLettersPerCell = 2'560'000;

// Draws the text a letter at a time, and draws again a letter that would complete a match.
template <unsigned Letters>
Case uniform(std::size_t m, std::size_t n, std::mt19937& random) {
  const auto letter = [&] { return static_cast<char>('a' + random() % Letters); };
  Case one;
  while (one.pattern.size() < m) one.pattern += letter();
  const std::string reversed(one.pattern.rbegin(), one.pattern.rend());
  while (one.text.size() < n) {
    one.text += letter();
    if (one.text.ends_with(one.pattern) || one.text.ends_with(reversed)) one.text.pop_back();
  }
  return one;
}

std::string alternating(std::size_t size) {
  std::string word(size, 'a');
  for (std::size_t i = 1; i < size; i += 2) word[i] = 'b';
  return word;
}

void flip(char& letter) { letter = letter == 'a' ? 'b' : 'a'; }

Case flipped_pattern(std::size_t m, std::size_t n, std::mt19937& random) {
  Case one{alternating(m), alternating(n)};
  flip(one.pattern[random() % m]);
  return one;
}

Case short_runs(std::size_t m, std::size_t n, std::mt19937& random) {
  Case one{std::string(m, 'a'), std::string(n, 'a')};
  for (std::size_t i = random() % m; i < n; i += m) one.text[i] = 'b';
  return one;
}

Case one_letter(std::size_t m, std::size_t n, std::mt19937& random) {
  Case one{std::string(m, 'a'), std::string(n, 'a')};
  flip(one.pattern[random() % m]);
  return one;
}

// Flips letters of the text at uneven gaps, each too short for the pattern.
Case with_flaws(Case one, std::mt19937& random) {
  const std::size_t half = one.pattern.size() / 2;
  for (std::size_t i = 0; i < one.text.size(); i += half + random() % half) flip(one.text[i]);
  return one;
}

Case ragged_runs(std::size_t m, std::size_t n, std::mt19937& random) {
  return with_flaws({std::string(m, 'a'), std::string(n, 'a')}, random);
}

Case flipped_text(std::size_t m, std::size_t n, std::mt19937& random) {
  return with_flaws({alternating(m), alternating(n)}, random);
}

// So that the pairs of a periodic family differ in their letters too.
void rename_letters(Case& one, std::mt19937& random) {
  const auto offset = static_cast<int>(random() % 26);
  for (std::string* word : {&one.pattern, &one.text}) {
    for (char& letter : *word) letter = static_cast<char>('a' + (letter - 'a' + offset) % 26);
  }
}

}  // namespace

std::span<const Family> families() {
  static constexpr std::array<Family, 8> kFamilies = {{
      {"2-letters", uniform<2>},
      {"4-letters", uniform<4>},
      {"26-letters", uniform<26>},
      {"flipped-pattern", flipped_pattern},
      {"short-runs", short_runs},
      {"one-letter", one_letter},
      {"ragged-runs", ragged_runs, false},
      {"flipped-text", flipped_text, false},
  }};
  return kFamilies;
}

std::string Cell::name() const {
  return std::string(family->name) + '/' + std::to_string(pattern_size) + '/' +
         std::to_string(text_size);
}

std::vector<Case> Cell::cases() const {
  std::mt19937 random(static_cast<unsigned>(pattern_size));
  std::vector<Case> drawn;
  while (drawn.size() < kLettersPerCell / text_size) {
    Case one = family->draw(pattern_size, text_size, random);
    rename_letters(one, random);
    // A match across the seam is left to chance, and thrown out here.
    if (solve({}, one.pattern, one.text, Algorithm::shift_and) == 0)
      drawn.push_back(std::move(one));
  }
  return drawn;
}

std::vector<Cell> compared_cells(const Family& family) {
  return {{&family, 4, 10'000}, {&family, 16, 10'000}, {&family, 100, 10'000}};
}

Growth growth_cells(const Family& family) {
  return {{&family, 100, 10'000}, {&family, 100, 100'000}, {&family, 1000, 10'000}};
}

}  // namespace pedra::bench
