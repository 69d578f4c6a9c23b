#include "speed.h"

#include "dictionaries.h"

namespace pedra::testsets::search {
namespace {

// Optimised C makes 1 to 3 billion steps of a brute force in a second.
constexpr std::size_t least_steps = 2'000'000'000;
constexpr std::size_t enough_steps = 14'000'000'000;

// A linear search in CPython takes about half a second for so many letters, or notes.
constexpr std::size_t most_letters = 1'600'000;
constexpr std::size_t most_notes = 1'200'000;

struct LongCase {
  explicit LongCase(const Setup& setup) {
    const Question& question = setup.question;
    const std::size_t spare = question.transposed ? 1 : 0;  // for the note before the first step
    text = std::max<std::size_t>(std::min(question.bounds.max_text - spare, most_letters), 2);
    pattern = std::min({question.bounds.max_pattern - spare, text / 2,
                        question.max_total > 0 ? question.max_total - spare : text});
    if (!setup.single)
      copies = std::min(enough_steps / (steps() + 1) + 1,
                        std::max<std::size_t>(
                            (question.notes ? most_notes : most_letters) / (text + pattern), 1));
  }

  std::size_t steps() const { return pattern * (text - pattern); }

  std::size_t text;
  std::size_t pattern;
  std::size_t copies = 1;  // in a file
};

std::size_t steps_for_each_pattern(const Question& question) {
  const std::size_t total = question.max_total > 0 ? question.max_total : SIZE_MAX;
  return question.notes ? 0 : std::min(question.max_patterns, total) * question.bounds.max_text;
}

// One letter over and over, and a pattern that differs at its end, start or middle, or nowhere.
void add_long_patterns(Sketch& sketch, const LongCase& size, std::vector<Batch>& batches) {
  const auto [n, m, copies] = size;
  for (const std::size_t odd : {m - 1, std::size_t{0}, m / 2, m}) {
    Batch& batch = batches.emplace_back();
    for (std::size_t copy = 0; copy < copies; ++copy) {
      const std::string letters = palette(sketch.draft, 2);
      Case item{std::string(m, letters[0]), std::string(n, letters[0])};
      if (odd < m) item.pattern[odd] = letters[1];
      if (odd < m && (copy + batches.size()) % 2 == 1) item.text[n - m + odd] = letters[1];
      if (odd == m && sketch.question.wanted == Wanted::all)
        item.text.resize(std::min(n, m + sketch.setup.most_positions / copies));
      batch.push_back(sketch.in_letters(sketch.start(std::move(item)), Reading::steps));
    }
  }
}

// For programs that index the text. baa...ab gives a suffix automaton the most states, and a suffix
// array the most rounds of sorting. Too few rounds may leave the right order by luck, but not for
// both orders of the two letters.
void add_deep_indexes(Sketch& sketch, std::size_t n, std::vector<Batch>& batches) {
  const Question& question = sketch.question;
  const std::size_t m = std::min({question.bounds.max_pattern, n - 1, most_nodes,
                                  question.max_total > 0 ? question.max_total / 3 : n});
  const std::string two = palette(sketch.draft, 2);
  for (const std::string& letters : {two, std::string{two[1], two[0]}}) {
    const auto run = [&](std::size_t length) {
      return std::string(length, letters[0]) + letters[1];
    };
    Query query = sketch.start({run(m - 1), letters[1] + run(n - 2)});
    query.patterns.insert(query.patterns.end(), {run(m * 7 / 8), run(m * 3 / 4)});
    batches.push_back({std::move(query)});
  }
}

void add_dictionaries(Sketch& sketch, std::vector<Batch>& batches) {
  const Question& question = sketch.question;
  const std::size_t n = std::min(question.bounds.max_text, most_letters / 4);
  // Few letters, or a library's search would skip through the text.
  sketch.draft.bounds.alphabet = palette(sketch.draft, 4);
  const std::size_t long_enough = std::max<std::size_t>(question.max_total, 500'000) / 12;
  batches.push_back({large_dictionary(sketch, long_enough, n)});
  add_deep_indexes(sketch, n, batches);

  // Every pattern fails at its last letter, at every position.
  const std::string letters = palette(sketch.draft, 2);
  Query misses = large_dictionary(sketch, question.max_patterns / 3 + 1, n);
  misses.text.assign(n, letters[0]);
  for (std::string& pattern : misses.patterns)
    pattern = std::string(pattern.size() - 1, letters[0]) + letters[1];
  Query hits = misses;
  misses.text.back() = letters[1];
  batches.push_back({std::move(misses)});

  // Or matches there, so that only a program that does not visit each match is in time.
  if (question.wanted == Wanted::all) return;
  for (std::size_t i = 0; std::string & pattern : hits.patterns)
    pattern.assign(1 + i++ % pattern.size(), letters[0]);
  batches.push_back({std::move(hits)});
}

}  // namespace

std::size_t quadratic_steps(const Setup& setup) {
  const Question& question = setup.question;
  if (!question.is_exact() || question.on_a_ring() || question.bounds.alphabet.size() < 2) return 0;
  const LongCase size(setup);
  const std::size_t steps = std::max(size.copies * size.steps(), steps_for_each_pattern(question));
  return steps >= least_steps ? steps : 0;
}

std::vector<Batch> speed_batches(Sketch& sketch) {
  std::vector<Batch> batches;
  if (quadratic_steps(sketch.setup) == 0) return batches;
  const LongCase size(sketch.setup);
  if (size.copies * size.steps() >= least_steps) add_long_patterns(sketch, size, batches);
  if (steps_for_each_pattern(sketch.question) >= least_steps) add_dictionaries(sketch, batches);
  return batches;
}

}  // namespace pedra::testsets::search
