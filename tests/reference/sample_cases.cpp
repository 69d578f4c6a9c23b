#include "sample_cases.h"

namespace pedra {

std::vector<std::string> all_words(std::string_view letters, std::size_t max_size) {
  std::vector<std::string> words = {""};
  for (std::size_t i = 0; words[i].size() < max_size; ++i) {
    for (const char letter : letters) words.push_back(words[i] + letter);
  }
  words.erase(words.begin());
  return words;
}

std::vector<Case> all_cases(std::string_view letters, std::size_t max_pattern,
                            std::size_t max_text) {
  const std::vector<std::string> texts = all_words(letters, max_text);
  std::vector<Case> cases;
  for (const std::string& pattern : all_words(letters, max_pattern)) {
    for (const std::string& text : texts) cases.push_back({pattern, text});
  }
  return cases;
}

std::string cycled(std::string_view unit, std::size_t size) {
  std::string word(unit);
  while (word.size() < size) word += word;
  word.resize(size);
  return word;
}

std::string RandomCases::word(std::string_view letters, std::size_t size) {
  std::string word(size, ' ');
  for (char& letter : word) letter = letters[below(letters.size())];
  return word;
}

Case RandomCases::next(std::string_view letters, std::size_t pattern_size, std::size_t text_size) {
  const auto spoil = [&](std::string& victim) {
    const char letter = letters[below(letters.size())];
    victim[below(victim.size())] = letter;
  };
  const std::size_t period = below(2) == 0 ? text_size : size(below(2) == 0 ? 3 : pattern_size);
  Case one{.text = cycled(word(letters, period), text_size)};
  for (std::size_t flaws = below(4); flaws > 0; --flaws) spoil(one.text);

  std::size_t index = below(text_size);
  if (below(2) == 0) index = ((text_size - 1) * pattern_size + below(2 * pattern_size)) % text_size;
  const std::size_t step = below(2) == 0 ? 1 : text_size - 1;
  for (; one.pattern.size() < pattern_size; index = (index + step) % text_size) {
    one.pattern += one.text[index];
  }
  if (below(2) == 0) spoil(one.pattern);
  return one;
}

}  // namespace pedra
