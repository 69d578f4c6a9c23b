#include <random>

#include "judge/task/search/search_task.h"
#include "random_cases.h"

namespace pedra::mutation {
namespace {

struct Searches {
  const query::Question& question;
  std::mt19937 engine;

  std::size_t below(std::size_t bound) { return engine() % bound; }

  // A part of the text, with a few letters changed, added or left out.
  std::string pattern_for(const std::string& text, const std::string& letters) {
    std::string pattern = text.substr(below(text.size()), 1 + below(below(8) == 0 ? 100 : 10));
    for (std::size_t edits = below(question.errors() + 2); edits > 0; --edits)
      pattern.replace(below(pattern.size() + 1), below(2), below(2),
                      letters[below(letters.size())]);
    for (char& letter : pattern)
      letter = question.wildcard != 0 && below(4) == 0 ? question.wildcard : letter;
    return pattern.substr(0, question.notes ? text.size() : std::string::npos);
  }

  query::Query next() {
    const std::string& alphabet = question.bounds.alphabet;
    std::string letters(2 + below(below(4) == 0 ? 24 : 2), ' ');
    for (char& letter : letters) letter = alphabet[below(alphabet.size())];
    query::Query query{{},
                       std::string(1 + below(below(8) == 0 ? 200 : 24), ' '),
                       question.errors(),
                       question.wildcard};
    const std::size_t period = 1 + below(12);
    for (std::size_t i = 0; i < query.text.size(); ++i)
      query.text[i] =
          i >= period && below(6) != 0 ? query.text[i - period] : letters[below(letters.size())];
    for (std::size_t count = 1 + below(std::min<std::size_t>(question.max_patterns, 8)); count > 0;
         --count)
      query.patterns.push_back(pattern_for(query.text, letters));
    return query;
  }
};

}  // namespace

std::vector<judge::Cases> random_searches(const judge::Task& task) {
  const auto& search = dynamic_cast<const judge::search::SearchTask&>(task);
  Searches dice{search.question};
  std::vector<judge::Cases> files(60);
  for (judge::Cases& cases : files) {
    while (cases.size() < 1000) {
      query::Query query = dice.next();
      if (testsets::search::is_valid(search.question, query))
        cases.push_back(search.fields_of(std::move(query)));
    }
  }
  return files;
}

}  // namespace pedra::mutation
