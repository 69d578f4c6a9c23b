#include "adapted_families.h"

namespace pedra::testsets {
namespace {

// Optimised C makes 1 to 3 billion steps of a brute force in a second.
constexpr std::size_t least_steps = 2'000'000'000;
constexpr std::size_t enough_steps = 14'000'000'000;

// A linear search in CPython takes about half a second for so many letters, or notes.
constexpr std::size_t most_letters = 1'600'000;
constexpr std::size_t most_notes = 1'200'000;

struct LongCase {
  explicit LongCase(const Setup& setup) {
    const Rules& rules = setup.rules;
    const std::size_t spare = rules.transposed ? 1 : 0;  // for the note before the first step
    text = std::max<std::size_t>(std::min(setup.bounds.max_text - spare, most_letters), 2);
    pattern = std::min({setup.bounds.max_pattern - spare, text / 2,
                        rules.max_total > 0 ? rules.max_total - spare : text});
    if (!setup.is_single())
      copies = std::min(
          enough_steps / (steps() + 1) + 1,
          std::max<std::size_t>((rules.notes ? most_notes : most_letters) / (text + pattern), 1));
  }

  std::size_t steps() const { return pattern * (text - pattern); }

  std::size_t text;
  std::size_t pattern;
  std::size_t copies = 1;  // in a file
};

std::size_t steps_for_each_pattern(const Setup& setup) {
  const Rules& rules = setup.rules;
  const std::size_t total = rules.max_total > 0 ? rules.max_total : SIZE_MAX;
  return rules.notes ? 0 : std::min(rules.max_patterns, total) * setup.bounds.max_text;
}

// One letter over and over, and a pattern that differs at its end, start or middle, or nowhere.
void add_long_patterns(Sampler& sampler, const LongCase& size) {
  const auto [n, m, copies] = size;
  for (const std::size_t odd : {m - 1, std::size_t{0}, m / 2, m}) {
    Cases& batch = sampler.batches.emplace_back();
    for (std::size_t copy = 0; copy < copies; ++copy) {
      const std::string letters = palette(sampler.draft, 2);
      Case item{std::string(m, letters[0]), std::string(n, letters[0])};
      if (odd < m) item.pattern[odd] = letters[1];
      if (odd < m && (copy + sampler.batches.size()) % 2 == 1) item.text[n - m + odd] = letters[1];
      if (odd == m && sampler.rules.answer == AnswerKind::all)
        item.text.resize(std::min(n, m + sampler.setup.most_positions() / copies));
      batch.push_back(sampler.in_letters(sampler.start(std::move(item)), Reading::steps));
    }
  }
}

// For programs that index the text. baa...ab gives a suffix automaton the most states, and a suffix
// array the most rounds of sorting. Too few rounds may leave the right order by luck, but not for
// both orders of the two letters.
void add_deep_indexes(Sampler& sampler, std::size_t n) {
  const Rules& rules = sampler.rules;
  const std::size_t m = std::min({sampler.setup.bounds.max_pattern, n - 1, most_nodes,
                                  rules.max_total > 0 ? rules.max_total / 3 : n});
  const std::string two = palette(sampler.draft, 2);
  for (const std::string& letters : {two, std::string{two[1], two[0]}}) {
    const auto run = [&](std::size_t length) {
      return std::string(length, letters[0]) + letters[1];
    };
    Case item = sampler.start({run(m - 1), letters[1] + run(n - 2)});
    item.more_patterns = {run(m * 7 / 8), run(m * 3 / 4)};
    sampler.batches.push_back({std::move(item)});
  }
}

void add_dictionaries(Sampler& sampler) {
  const Rules& rules = sampler.rules;
  const std::size_t n = std::min(sampler.setup.bounds.max_text, most_letters / 4);
  // Few letters, or a library's search would skip through the text.
  sampler.draft.bounds.alphabet = palette(sampler.draft, 4);
  const std::size_t long_enough = std::max<std::size_t>(rules.max_total, 500'000) / 12;
  sampler.batches.push_back({large_dictionary(sampler, long_enough, n)});
  add_deep_indexes(sampler, n);

  // Every pattern fails at its last letter, at every position.
  const std::string letters = palette(sampler.draft, 2);
  Case misses = large_dictionary(sampler, rules.max_patterns / 3 + 1, n);
  misses.text.assign(n, letters[0]);
  for (std::size_t i = 0; i < misses.pattern_count(); ++i) {
    std::string& pattern = misses.pattern_at(i);
    pattern = std::string(pattern.size() - 1, letters[0]) + letters[1];
  }
  Case hits = misses;
  misses.text.back() = letters[1];
  sampler.batches.push_back({std::move(misses)});

  // Or matches there, so that only a program that does not visit each match is in time.
  if (rules.answer == AnswerKind::all) return;
  for (std::size_t i = 0; i < hits.pattern_count(); ++i)
    hits.pattern_at(i).assign(1 + i % hits.pattern_at(i).size(), letters[0]);
  sampler.batches.push_back({std::move(hits)});
}

}  // namespace

std::size_t quadratic_steps(const Setup& setup) {
  const Rules& rules = setup.rules;
  if (!rules.is_exact() || rules.on_a_ring() || setup.bounds.alphabet.size() < 2) return 0;
  const LongCase size(setup);
  const std::size_t steps = std::max(size.copies * size.steps(), steps_for_each_pattern(setup));
  return steps >= least_steps ? steps : 0;
}

void fill_speed(Sampler& sampler) {
  if (quadratic_steps(sampler.setup) == 0) return;
  const LongCase size(sampler.setup);
  if (size.copies * size.steps() >= least_steps) add_long_patterns(sampler, size);
  if (steps_for_each_pattern(sampler.setup) >= least_steps) add_dictionaries(sampler);
}

}  // namespace pedra::testsets
