#include <random>

#include "random_cases.h"

namespace pedra::mutation {
namespace {

struct Searches {
  const testsets::Setup& setup;
  std::mt19937 engine;

  std::size_t below(std::size_t bound) { return engine() % bound; }

  // A part of the text, with a few letters changed, added or left out.
  std::string pattern_for(const std::string& text, const std::string& letters) {
    std::string pattern = text.substr(below(text.size()), 1 + below(below(8) == 0 ? 100 : 10));
    for (std::size_t edits = below(setup.rules.errors() + 2); edits > 0; --edits)
      pattern.replace(below(pattern.size() + 1), below(2), below(2),
                      letters[below(letters.size())]);
    for (char& letter : pattern)
      letter = setup.rules.wildcard != 0 && below(4) == 0 ? setup.rules.wildcard : letter;
    return pattern.substr(0, setup.rules.notes ? text.size() : std::string::npos);
  }

  Case next() {
    const std::string& alphabet = setup.bounds.alphabet;
    std::string letters(2 + below(below(4) == 0 ? 24 : 2), ' ');
    for (char& letter : letters) letter = alphabet[below(alphabet.size())];
    Case item = setup.case_of("", std::string(1 + below(below(8) == 0 ? 200 : 24), ' '));
    const std::size_t period = 1 + below(12);
    for (std::size_t i = 0; i < item.text.size(); ++i)
      item.text[i] =
          i >= period && below(6) != 0 ? item.text[i - period] : letters[below(letters.size())];
    std::vector<std::string> patterns;
    for (std::size_t count = 1 + below(std::min<std::size_t>(setup.rules.max_patterns, 8));
         count > 0; --count)
      patterns.push_back(pattern_for(item.text, letters));
    item.set_patterns(std::move(patterns));
    return item;
  }
};

}  // namespace

std::vector<judge::Cases> random_searches(const judge::Task& task) {
  const judge::matching::Matching& search = *task.matching();
  Searches dice{search.setup};
  std::vector<judge::Cases> files(60);
  for (judge::Cases& cases : files) {
    while (cases.size() < 1000) {
      Case item = dice.next();
      if (is_legal(search.setup, item)) cases.push_back(search.fields_of(std::move(item)));
    }
  }
  return files;
}

}  // namespace pedra::mutation
