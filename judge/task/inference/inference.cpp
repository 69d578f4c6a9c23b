#include "inference.h"

#include <map>

#include "judge/task/cases/input_files.h"
#include "reference/accents/accents.h"
#include "testsets/generator/skills.h"

namespace pedra::judge::inference {
namespace {

// Adds those that fit by lines or, if none does, those that fit without the empty lines.
Guesses guess_with(std::vector<Guess> inputs, Sample sample) {
  const auto drop_empty_lines = [&] {
    const auto lines = lines_of(sample.output);
    std::string kept;
    for (const std::string_view line : lines) kept.append(line).append(line.empty() ? "" : "\n");
    return std::exchange(sample.output, kept).size() > kept.size();
  };
  Guesses guesses{.reads_the_input = !inputs.empty()};
  for (const Guess& input : inputs) guess_outputs(input, sample, guesses);
  if (!guesses.fitting.empty() || !drop_empty_lines()) return guesses;
  Guesses by_words;
  for (Guess& input : inputs) {
    input.setup.layout.by_words = true;
    guess_outputs(input, sample, by_words);
  }
  guesses.fitting = std::move(by_words.fitting);
  return guesses;
}

// The last word is that of the code which reads an assignment and checks its sample.
bool explains(const Setup& guessed, const Sample& sample) {
  try {
    matching::require_readable_answers(guessed);
  } catch (const BadInput&) {
    return false;
  }
  const matching::Matching task(guessed);
  Test test;
  for (const Case& item : cases_in(guessed, sample.input).value_or(std::vector<Case>())) {
    test.cases.push_back(task.fields_of(item));
    test.answers.push_back(task.answer_to(item));
  }
  return !test.cases.empty() && task.check(test, sample.output).mismatches.empty();
}

bool loads(const Setup& setup) {
  try {
    setup_in(sections_of(setup, Language::english));
  } catch (const BadInput&) {
    return false;
  }
  return true;
}

// Every case of two letters and a few in all. The least of them also come with an error, a
// wildcard, a second pattern and a second case.
std::vector<std::string> inputs_to_try(const Setup& setup) {
  const Rules& rules = setup.rules;
  const std::string letters =
      rules.unicode ? std::string{'a', accents::kUsual} : setup.bounds.alphabet.substr(0, 2);
  std::vector<std::string> inputs;
  const auto add = [&](const std::vector<Case>& cases) {
    inputs.push_back(input_of(setup, cases));
  };
  for (Case item : testsets::small_cases({letters}, 6)) {
    item.wildcard = rules.wildcard;
    add({item});
    if (item.pattern.size() + item.text.size() > 4) continue;
    const Case match{letters.substr(0, 1), letters.substr(0, 1), 0, rules.wildcard};
    if (!setup.is_single()) add({item, match});
    if (setup.errors_vary()) add({{item.pattern, item.text, 1, rules.wildcard}});
    if (rules.wildcard != 0) add({{rules.wildcard + item.pattern, item.text, 0, rules.wildcard}});
    if (rules.max_patterns > 1)
      add({{item.pattern, item.text, 0, rules.wildcard, {match.pattern}}});
  }
  return inputs;
}

// Where any position is right, this has the last.
std::optional<std::string> an_output_for(const Setup& setup, std::string_view input) {
  const auto cases = cases_in(setup, input);
  if (!cases) return std::nullopt;
  const Rules& rules = setup.rules;
  const layout::OutputForm form(rules, setup.layout);
  std::string output;
  std::vector<Found> results;
  for (std::size_t number = 0; const Case& item : *cases) {
    form.search(item, results);
    for (std::size_t i = 0; i < results.size(); ++i) {
      if (rules.answer == AnswerKind::position && rules.ties == Ties::any && results[i].count > 0)
        results[i].positions = form.in_its_unit(item, {positions_of(rules, item, i).back()});
    }
    form.write(item, results, output, ++number);
  }
  return output;
}

// An input that both can read is preferred. Absent if they agree on all the small ones.
std::optional<Doubt> doubt_between(const Setup& taken, const Setup& other) {
  std::vector<std::string> inputs = inputs_to_try(taken);
  std::ranges::move(inputs_to_try(other), std::back_inserter(inputs));
  std::ranges::sort(inputs, {}, [](const std::string& input) {
    return std::pair(input.size(), std::string_view(input));
  });
  inputs.erase(std::unique(inputs.begin(), inputs.end()), inputs.end());
  const layout::OutputForm form(taken.rules, taken.layout);
  std::optional<Doubt> refused;
  for (const std::string& input : inputs) {
    const Doubt doubt{{}, input, an_output_for(taken, input), an_output_for(other, input)};
    if (doubt.taken && doubt.other) {
      if (form.canonical(*doubt.taken) != form.canonical(*doubt.other)) return doubt;
    } else if (!refused && (doubt.taken || doubt.other)) {
      refused = doubt;
    }
  }
  return refused;
}

// What a guess that needs these changes is in doubt about.
std::string topic_of(const std::vector<Key>& changes) {
  const Key& first = changes.front();
  if (first.name == "layout.omit_missing") return "layout.missing";
  return first.name == "matching.answer" ? first.value : first.name;
}

}  // namespace

Guesses guess_from(const Sample& sample) {
  Guesses guesses = guess_with(guess_inputs(sample), sample);
  std::vector<Guess> all = std::exchange(guesses.fitting, {});
  std::ranges::stable_sort(all, {}, &Guess::oddness);
  // Beyond this, a guess that fits does so by chance.
  constexpr int widest_gap = 8;
  constexpr std::size_t most_checked = 100;
  all.resize(std::min(all.size(), most_checked));
  for (Guess& guess : all) {
    if (!guesses.fitting.empty() && guess.oddness > guesses.fitting[0].oddness + widest_gap) break;
    if (loads(guess.setup) && explains(guess.setup, sample))
      guesses.fitting.push_back(std::move(guess));
  }
  return guesses;
}

std::vector<Doubt> doubts_about(const std::vector<Guess>& fitting) {
  const Setup& taken = fitting.front().setup;
  constexpr int most_tries = 3;
  std::map<std::string, int> tries;  // by topic
  std::vector<Doubt> doubts;
  for (const Guess& other : fitting) {
    const std::vector<Key> changes = changes_between(taken, other.setup);
    if (changes.empty() || ++tries[topic_of(changes)] > most_tries) continue;
    std::optional<Doubt> doubt = doubt_between(taken, other.setup);
    if (!doubt) continue;
    tries[topic_of(changes)] = most_tries;
    doubt->keys = in_words(changes);
    doubts.push_back(std::move(*doubt));
  }
  return doubts;
}

std::vector<Text> cautions_about(const Setup& setup, const Sample& sample) {
  const matching::Matching task(setup);
  const std::vector<Case> cases = cases_in(setup, sample.input).value();
  std::vector<Text> cautions;
  const auto matches = [&](const Case& item) { return testsets::is_any_found(setup.rules, item); };
  if (std::ranges::count_if(cases, matches) < 2 && split(sample.output, " ,;\n").size() < 6)
    cautions.push_back(
        tr("The sample has one short answer with a match, which may fit by chance. If the "
           "statement asks for something else, start from your solution."));
  if (setup.rules.errors() > 0 && !setup.errors_vary()) {
    cautions.push_back(
        tr("No exact search fits. If the statement allows no errors, the sample has "
           "a slip."));
  }
  const auto overlaps = [&](const Case& item) { return task.has_overlaps(task.fields_of(item)); };
  if (setup.rules.answer >= AnswerKind::count && std::ranges::none_of(cases, overlaps)) {
    cautions.push_back(
        tr("No two matches overlap in the sample. Pedra counts both when they do, so \"aa\" is "
           "twice in \"aaa\"."));
  }
  const std::string clean = input_of(setup, cases);
  const auto theirs = lines_of(sample.input);
  const auto ours = lines_of(clean);
  if (theirs != ours) {
    cautions.push_back(
        tr("Programs will get the sample's input with other blanks, from line {} on.",
           1 + std::ranges::mismatch(theirs, ours).in1 - theirs.begin()));
  }
  return cautions;
}

Text reconciling_keys(const Setup& setup, const Sample& sample) {
  std::vector<Guess> inputs = {{setup}};
  for (const auto& [explanation, other] : matching::Matching(setup).misreadings())
    inputs.push_back({other, 1});
  std::vector<Guess> all = guess_with(inputs, sample).fitting;
  // A key counts for more than any oddness.
  for (Guess& guess : all)
    guess.oddness += 100 * static_cast<int>(changes_between(setup, guess.setup).size());
  std::ranges::stable_sort(all, {}, &Guess::oddness);
  const auto best =
      std::ranges::find_if(all, [&](const Guess& guess) { return explains(guess.setup, sample); });
  return best == all.end() ? Text() : in_words(changes_between(setup, best->setup));
}

}  // namespace pedra::judge::inference
