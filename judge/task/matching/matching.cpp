#include "matching.h"

#include "judge/basics/text/ascii.h"
#include "reference/accents/accents.h"
#include "reference/notes/notes.h"
#include "testsets/generator/adapted_families.h"
#include "testsets/generator/skills.h"

namespace pedra::judge::matching {

using namespace ring;

Matching::Matching(const Setup& its_setup)
    : setup(its_setup),
      form(rules, setup.layout),
      field_count_(setup.wildcard_varies() ? 4 : (setup.errors_vary() ? 3 : 2)) {}

Case Matching::case_in(const TestCase& fields) const {
  Case item = setup.case_of(fields.at(pattern_field), fields.at(text_field));
  if (fields.size() > 2) item.errors = std::stoul(fields[2]);
  if (fields.size() > 3) item.wildcard = fields[3].at(0);
  if (rules.max_patterns == 1) return item;
  const auto patterns = split(fields[pattern_field], "\n");
  item.set_patterns({patterns.begin(), patterns.end()});
  return item;
}

TestCase Matching::fields_of(Case item) const {
  TestCase fields(field_count_);
  fields[pattern_field] = std::move(item.pattern);
  for (const std::string& other : item.more_patterns)
    fields[pattern_field].append("\n").append(other);
  fields[text_field] = std::move(item.text);
  if (fields.size() > 2) fields[2] = std::to_string(item.errors);
  if (fields.size() > 3) fields[3] = item.wildcard;
  return fields;
}

Cases Matching::legal_among(std::vector<Case> items) const {
  Cases cases;
  for (Case& item : items) {
    if (is_legal(setup, item)) cases.push_back(fields_of(std::move(item)));
  }
  return cases;
}

std::string Matching::answer_to(const Case& item, Algorithm algorithm) const {
  std::vector<Found> results;
  form.search(item, results, algorithm);
  return form.answer(item, results);
}

std::string Matching::answer_at(const Test& test, std::size_t index) const {
  if (!form.numbers_cases() || index == 0) return test.answers[index];
  const Case item = case_in(test.cases[index]);
  std::vector<Found> results;
  form.search(item, results);
  return form.answer(item, results, index + 1);
}

std::string Matching::write_output(const Test& test) const {
  std::string text;
  for (std::size_t i = 0; i < test.answers.size(); ++i) {
    const std::string answer = answer_at(test, i);
    if (!answer.empty() || !form.layout.omit_missing) text.append(answer) += '\n';
  }
  return text;
}

std::vector<Group> Matching::generate(std::uint64_t seed) const {
  std::vector<Group> groups;
  for (testsets::Group& made : testsets::generate(setup, seed)) {
    Group& group = groups.emplace_back(Group{made.name, made.weight, made.mixed});
    for (auto& [cases, answers] : made.tests) {
      Test& test = group.tests.emplace_back(Test{{}, std::move(answers)});
      for (Case& item : cases) test.cases.push_back(fields_of(std::move(item)));
    }
  }
  if (groups.empty() || groups.front().name != "sample")
    throw BadInput(
        tr("no sample fits the output limit, the layout's last line, the promises and the dropped "
           "groups"));
  return groups;
}

Cases Matching::easy_cases() const {
  const std::string& letters = bounds.alphabet;
  const std::string pattern =
      std::string(rules.errors() + 1, letters.front()) + letters[1 % letters.size()];
  const Case item = setup.case_of(pattern, letters[2 % letters.size()] + pattern);
  return legal_among(std::vector(setup.is_single() ? 1 : 2, item));
}

Cases Matching::small_cases(std::size_t letters) const {
  // Each would cost a run.
  const bool is_costly = setup.is_single() || !form.has_fixed_lines();
  const std::size_t errors = setup.errors_vary() ? 0 : rules.errors();
  Bounds plain = bounds;
  std::erase(plain.alphabet, rules.wildcard);
  if (plain.alphabet.empty()) return {};
  const std::string padding(errors, plain.alphabet[0]);
  std::vector<Case> items;
  for (const Case& item :
       testsets::small_cases(plain, is_costly ? std::min<std::size_t>(letters, 4) : letters)) {
    if (!rules.notes || item.pattern.size() <= item.text.size())
      items.push_back({item.pattern + padding, item.text + padding, errors, rules.wildcard});
  }
  // Each comes again with an accent on its second letter.
  const auto accented = [&](char one) { return one == plain.alphabet[1] ? accents::kUsual : one; };
  for (std::size_t i = 0, count = rules.unicode ? items.size() : 0; i < count; ++i) {
    if (Case item = testsets::with_letters(items[i], accented); item != items[i])
      items.push_back(std::move(item));
  }
  return legal_among(std::move(items));
}

const std::vector<Case>& Matching::tiny_cases() const {
  std::call_once(tiny_once_, [&] { tiny_ = testsets::tiny_cases(setup); });
  return tiny_;
}

// In a melody that may be moved, an "a" repeats the note before, and a "b" goes half an octave
// away.
std::string Matching::spelled(const std::string& word) const {
  if (rules.transposed) return testsets::played(replaced(word, "b", "g"), true);
  std::string letters;
  for (const char letter : word) letters += bounds.alphabet[letter == 'a' ? 0 : 1];
  return letters;
}

std::optional<TestCase> Matching::exact_search(const std::string& pattern,
                                               const std::string& text) const {
  if (!rules.is_exact() || rules.max_patterns > 1 || bounds.alphabet.size() < 2)
    return std::nullopt;
  // Only the program's steps are looked at, so a dropped feature can do it no harm.
  Setup whole = setup;
  whole.dropped.clear();
  Case item{spelled(pattern), spelled(text)};
  return is_legal(whole, item) ? std::optional(fields_of(std::move(item))) : std::nullopt;
}

namespace {

// Where most letters of `word` agree with the text.
Placement nearest_miss(const Rules& rules, const std::string& word, const Case& item) {
  Placement best{word.size(), item.text.size()};
  const auto compared = [&](const std::string& letters) {
    return rules.notes ? notes::compared(letters, rules.transposed) : letters;
  };
  const std::string wanted = compared(word);
  const std::string text = compared(item.text);
  const std::size_t starts =
      rules.on_a_ring() ? text.size() : text.size() + 1 - std::min(wanted.size(), text.size() + 1);
  constexpr std::size_t most_comparisons = 4'000'000;
  for (std::size_t start = 0, most = 0; start < std::min(starts, most_comparisons / word.size());
       ++start) {
    for (const Direction direction : std::span(both_directions).first(rules.on_a_ring() ? 2 : 1)) {
      const Placement at{word.size(), item.text.size(), start, direction};
      std::size_t agreement = 0;
      for (std::size_t j = 0; j < wanted.size(); ++j)
        agreement +=
            wanted[j] == text[rules.on_a_ring() ? index_under(at, j) : start + j] ? 1U : 0U;
      if (agreement > most) std::tie(most, best) = std::pair(agreement, at);
    }
  }
  return best;
}

}  // namespace

Placement Matching::alignment_of(const Case& item, std::size_t pattern) const {
  const std::string& word = item.pattern_at(pattern);
  if (rules.on_a_ring()) {
    const std::vector<Match> matches = all_matches(rules, word, item.text);
    const auto kind = [&](Match match) { return kind_of(placement_of(match, item)); };
    if (!matches.empty()) return placement_of(std::ranges::min(matches, {}, kind), item);
  } else if (const Positions found = positions_of(rules, item, pattern); !found.empty()) {
    return {word.size(), item.text.size(),
            found[0] - (rules.edits > 0 ? std::min(found[0], word.size()) : 1)};
  }
  return nearest_miss(rules, word, item);
}

MatchKind Matching::kind_to_blame(const Case& item, Symptom symptom) const {
  if (!rules.on_a_ring()) return MatchKind::plain;
  if (symptom == false_match && item.pattern.size() > item.text.size()) return MatchKind::laps;
  if (symptom != missed && symptom != wrong_position && symptom != wrong_count)
    return MatchKind::plain;
  // A program that finds nothing has missed even the easiest. A wrong number may come from any.
  std::optional<unsigned> bits;
  for (const Match match : all_matches(rules, item.pattern, item.text)) {
    const unsigned own = bits_of(kind_of(placement_of(match, item)));
    bits = symptom == missed ? std::min(bits.value_or(own), own) : bits.value_or(0) | own;
  }
  return MatchKind{bits.value_or(0)};
}

Algorithm algorithm_from(const std::string& name) {
  if (const auto algorithm = algorithm_named(name)) return *algorithm;
  std::vector<std::string> names = {"1", "2", "3"};
  for (const Algorithm algorithm : algorithms()) names.emplace_back(name_of(algorithm));
  throw BadInput(tr("\"{}\" is not one of: {}", name, join(names)));
}

}  // namespace pedra::judge::matching
