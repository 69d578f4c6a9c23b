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
    // The best searches pay once more for each mismatch.
    const std::size_t letters = (rules.notes ? most_notes : most_letters) / (rules.mismatches + 1);
    text = std::max<std::size_t>(std::min(setup.bounds.max_text - spare, letters), 2);
    pattern = std::min({setup.bounds.max_pattern - spare, text / 2,
                        rules.max_total > 0 ? rules.max_total - spare : text});
    if (rules.mismatches > 0) text = std::min(text, pattern + enough_steps / (pattern + 1));
    if (setup.is_single()) return;
    const auto within = [](std::size_t total, std::size_t each) {
      return total == 0 ? SIZE_MAX
                        : std::max<std::size_t>(total / std::max<std::size_t>(each, 1), 1);
    };
    copies = std::min({enough_steps / (steps() + 1) + 1, within(letters, text + pattern),
                       within(setup.promises.case_total, 1),
                       within(setup.promises.text_total, text + spare),
                       within(setup.promises.pattern_total, pattern + spare)});
  }

  std::size_t steps() const { return pattern * (text - pattern); }

  std::size_t text;
  std::size_t pattern;
  std::size_t copies = 1;  // in a file
};

std::size_t steps_for_each_pattern(const Setup& setup) {
  const Rules& rules = setup.rules;
  const std::size_t total = rules.max_total > 0 ? rules.max_total : SIZE_MAX;
  return rules.notes || !rules.is_exact()
             ? 0
             : std::min(rules.max_patterns, total) * setup.bounds.max_text;
}

// The most matches that each case of a file may have.
std::size_t most_matches(const Setup& setup, const LongCase& size) {
  const std::size_t promised = setup.promises.matched_total;
  return std::min(setup.rules.answer == AnswerKind::all ? setup.most_positions() : SIZE_MAX,
                  promised > 0 ? promised / (size.pattern + 1) : SIZE_MAX) /
         size.copies;
}

// One letter over and over, and a pattern with one error too many from `odd` on, or with none.
void add_long_patterns(Sampler& sampler, const LongCase& size, std::size_t odd) {
  const auto [n, m, copies] = size;
  const std::size_t errors = sampler.rules.mismatches;
  Cases batch;
  for (std::size_t copy = 0; copy < copies; ++copy) {
    const std::string letters = palette(sampler.draft, 2);
    Case item = sampler.start({std::string(m, letters[0]), std::string(n, letters[0])});
    item.errors = errors;
    if (odd < m) item.pattern.replace(odd, errors + 1, errors + 1, letters[1]);
    if (odd < m && (copy + sampler.batches.size()) % 2 == 0) item.text[n - m + odd] = letters[1];
    if (odd == m) item.text.resize(m + std::min(n - m, most_matches(sampler.setup, size) - 1));
    batch.push_back(sampler.in_letters(std::move(item), Reading::steps));
  }
  sampler.add_batch(std::move(batch));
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
    sampler.add_batch({sampler.mended(std::move(item))});
  }
}

void add_dictionaries(Sampler& sampler) {
  const Rules& rules = sampler.rules;
  const std::size_t n = std::min(sampler.setup.bounds.max_text, most_letters / 4);
  // Few letters, or a library's search would skip through the text.
  sampler.draft.bounds.alphabet = palette(sampler.draft, 4);
  const std::size_t long_enough = std::max<std::size_t>(rules.max_total, 500'000) / 12;
  sampler.add_batch({sampler.mended(large_dictionary(sampler, long_enough, n))});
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
  sampler.add_batch({sampler.mended(std::move(misses))});

  // Or matches there, so that only a program that does not visit each match is in time.
  if (rules.answer == AnswerKind::all) return;
  for (std::size_t i = 0; i < hits.pattern_count(); ++i)
    hits.pattern_at(i).assign(1 + i % hits.pattern_at(i).size(), letters[0]);
  sampler.add_batch({std::move(hits)});
}

}  // namespace

std::size_t quadratic_steps(const Setup& setup) {
  const Rules& rules = setup.rules;
  if (rules.edits > 0 || rules.wildcard != 0 || rules.on_a_ring() ||
      setup.bounds.alphabet.size() < 2)
    return 0;
  const LongCase size(setup);
  const std::size_t steps = std::max(size.copies * size.steps(), steps_for_each_pattern(setup));
  return steps >= least_steps ? steps : 0;
}

void fill_speed(Sampler& sampler) {
  if (quadratic_steps(sampler.setup) == 0) return;
  const LongCase size(sampler.setup);
  const bool has_long_patterns = size.copies * size.steps() >= least_steps;
  const std::size_t m = size.pattern;
  if (has_long_patterns) {
    for (const std::size_t odd : {m - 1 - sampler.rules.mismatches, std::size_t{0}, m / 2})
      add_long_patterns(sampler, size, odd);
  }
  if (steps_for_each_pattern(sampler.setup) >= least_steps) add_dictionaries(sampler);
  // Its matches overlap, so it comes last: see `excuse_overlaps` in the judge.
  if (has_long_patterns && most_matches(sampler.setup, size) > 0)
    add_long_patterns(sampler, size, m);
}

}  // namespace pedra::testsets
