#include "matching_task.h"
#include "reference/answers.h"
#include "reference/solve.h"
#include "testsets/generator/test_set.h"
#include "testsets/known.h"

namespace pedra::judge::matching {

TestCase fields_of(Case item) {
  TestCase fields(2);
  fields[pattern_field] = std::move(item.pattern);
  fields[text_field] = std::move(item.text);
  return fields;
}

Cases fields_of(std::vector<Case> items) {
  Cases cases;
  cases.reserve(items.size());
  for (Case& item : items) cases.push_back(fields_of(std::move(item)));
  return cases;
}

std::vector<Group> MatchingTask::generate(std::uint64_t seed) const {
  std::vector<Group> groups;
  for (testsets::Group& made : testsets::generate(rules, bounds, seed)) {
    Group& group = groups.emplace_back(Group{made.name, made.weight, made.mixed});
    for (auto& [cases, answers] : made.tests) {
      Test& test = group.tests.emplace_back(Test{fields_of(std::move(cases))});
      for (const Answer answer : answers)
        test.answers.push_back(format_answer(rules.answer, answer));
    }
  }
  return groups;
}

std::vector<std::string> MatchingTask::group_names() const {
  return {testsets::group_names().begin(), testsets::group_names().end()};
}

int MatchingTask::generator_version() const { return testsets::generator_version; }

Cases MatchingTask::easy_cases() const {
  const auto word = [&](std::initializer_list<std::size_t> letters, std::size_t most) {
    std::string text;
    for (const auto index : letters) text += bounds.alphabet[index % bounds.alphabet.size()];
    return text.substr(0, most);
  };
  const std::size_t shorter = std::min(bounds.max_pattern, bounds.max_text);
  const std::string text = word({0, 1, 2, 3, 4, 5}, bounds.max_text);
  return {{word({0, 1, 2}, shorter), text}, {word({1, 2, 3}, shorter), text}};
}

std::optional<TestCase> MatchingTask::exact_search(const std::string& pattern,
                                                   const std::string& text) const {
  if (bounds.alphabet.size() < 2 || pattern.size() > bounds.max_pattern ||
      text.size() > bounds.max_text)
    return std::nullopt;
  TestCase item = {pattern, text};
  for (std::string& word : item) {
    for (char& letter : word) letter = bounds.alphabet[letter == 'a' ? 0 : 1];
  }
  return item;
}

Cases MatchingTask::small_cases(std::size_t letters) const {
  return fields_of(testsets::small_cases(bounds, letters));
}

std::string MatchingTask::solve(const TestCase& item) const {
  return format_answer(rules.answer, pedra::solve(rules, item[pattern_field], item[text_field]));
}

KnownProgram known_program(const testsets::KnownSource& source) {
  KnownProgram program{source.name};
  for (const auto& [name, content] : source.files) program.files[name].content = content;
  program.variants = source.variants;
  return program;
}

std::vector<KnownProgram> MatchingTask::known_programs() const {
  std::vector<KnownProgram> programs;
  for (const testsets::KnownSource& source : testsets::known_sources(rules, bounds))
    programs.push_back(known_program(source));
  return programs;
}

}  // namespace pedra::judge::matching
