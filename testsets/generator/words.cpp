#include "words.h"

#include <algorithm>
#include <bit>
#include <utility>

#include "borders.h"

namespace pedra::testsets {
namespace {

std::size_t rank_at(Word word, std::size_t i, std::size_t length) {
  switch (word) {
    case Word::odd_first:
      return i == 0 ? 1 : 0;
    case Word::odd_middle:
      return i == length / 2 ? 1 : 0;
    case Word::odd_last:
      return i + 1 == length ? 1 : 0;
    case Word::alternating:
      return i % 2;
    case Word::thue_morse:
      return static_cast<std::size_t>(std::popcount(i) % 2);
    case Word::thue_morse_twin:
      return 1 - rank_at(Word::thue_morse, i, length);
    case Word::zimin:
      return static_cast<std::size_t>(std::countr_one(i));
    default:
      return 0;
  }
}

void change_a_letter(Draft& draft, std::string& word) {
  const std::size_t from_an_end = draft.random.magnitude(0, word.size() - 1);
  char& letter = word[draft.random.one_in(2) ? from_an_end : word.size() - 1 - from_an_end];
  letter = other_letter(draft, letter, word.substr(0, 8));
}

// One letter goes up in the alphabet and another goes down.
void keep_only_the_sum(Draft& draft, std::string& word) {
  const std::string& alphabet = draft.bounds.alphabet;
  const auto [low, high] =
      std::ranges::minmax_element(word, {}, [&](char letter) { return alphabet.find(letter); });
  if (alphabet.find(*high) < alphabet.find(*low) + 2) return;
  *low = alphabet[alphabet.find(*low) + 1];
  *high = alphabet[alphabet.find(*high) - 1];
}

std::string few_letters(Draft& draft) { return palette(draft, draft.random.between(2, 3)); }

}  // namespace

std::string word_of(Word word, std::string_view letters, std::size_t length) {
  std::string made(length, letters.front());
  if (word == Word::fibonacci) {
    made = letters.substr(0, 2);
    for (std::string before(1, letters.front()); made.size() < length;)
      before = std::exchange(made, made + before);
    return made.substr(0, length);
  }
  for (std::size_t i = 0; i < length; ++i)
    made[i] = letters[rank_at(word, i, length) % letters.size()];
  return made;
}

std::string repetitive_word(Draft& draft, std::size_t length) {
  const std::string letters = few_letters(draft);
  if (!draft.random.one_in(3)) return self_overlapping(draft, letters, length);
  const auto kind =
      static_cast<Word>(draft.random.below(static_cast<std::size_t>(Word::zimin) + 1));
  std::string word = word_of(kind, letters, length);
  if (draft.random.one_in(2)) change_a_letter(draft, word);
  return word;
}

std::string palindromic_word(Draft& draft, std::size_t length) {
  Random& random = draft.random;
  const std::string letters = few_letters(draft);
  std::string word = random.word(letters, 1);
  // Each step mirrors an end of the word, about a letter or between two.
  while (word.size() < length) {
    const std::size_t mirrored = random.one_in(2) ? word.size() : random.between(1, word.size());
    const std::string end = word.substr(word.size() - mirrored);
    word += random.word(letters, random.below(3));
    word.append(end.rbegin(), end.rend());
  }
  word = word.substr(random.one_in(2) ? 0 : word.size() - length, length);
  if (random.one_in(3)) std::copy_n(word.begin(), length / 2, word.rbegin());
  if (random.one_in(3)) change_a_letter(draft, word);
  return word;
}

std::string random_word(Draft& draft, std::size_t length) {
  const std::string letters =
      palette(draft, draft.random.pick(std::array{2UL, 2UL, 4UL, SIZE_MAX}));
  return draft.random.word(letters, length);
}

std::string relative_of(Draft& draft, const std::string& word, std::size_t length) {
  Random& random = draft.random;
  const std::size_t room =
      length < word.size() && !random.one_in(4) ? word.size() - length : word.size() - 1;
  const std::size_t start = random.one_in(2) ? random.between(0, room) : room * random.below(2);
  std::string made;
  for (std::size_t i = 0; i < length; ++i) made += word[(start + i) % word.size()];
  switch (random.below(10)) {
    case 0:
    case 1:
      change_a_letter(draft, made);
      break;
    case 2:
      std::swap(made.front(), made[random.below(length)]);
      break;
    case 3:
      std::ranges::reverse(made);
      break;
    case 4:
      return made.replace(length / 2, length, random.word(word.substr(0, 8), length - length / 2));
    case 5:
      random.shuffle(made);
      break;
    case 6:
      keep_only_the_sum(draft, made);
      break;
    default:
      break;
  }
  return made;
}

}  // namespace pedra::testsets
