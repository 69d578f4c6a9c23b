// The group that needs several skills at once.
#include <array>
#include <utility>

#include "adapted_families.h"
#include "families.h"
#include "histories.h"
#include "plans.h"

namespace pedra::testsets {
namespace {

// 6,542 cases of up to 7 letters; 8 letters would add 28,980.
void take_small_cases(Sampler& sampler) {
  sampler.take({0, sampler.rules.errors() == 0 ? SIZE_MAX : 2000},
               [](Draft& draft) { draft.cases = small_cases(draft.bounds, 7); });
}

// The most letters in a text of histories: 3^8. The other searches have no skips to remember, and
// take longer over a letter.
std::size_t history_letters(const Sampler& sampler) {
  return std::min<std::size_t>(sampler.rules.is_simple() ? 6561 : 729,
                               100 * sampler.draft.bounds.max_text);
}

void take_short_histories(Sampler& sampler) {
  Draft& draft = sampler.draft;
  const bool is_simple = sampler.rules.is_simple();
  take_histories(sampler, short_histories(draft, history_letters(sampler)), {16}, {});
  take_histories(sampler, medium_histories(draft), {4, is_simple ? SIZE_MAX : 200},
                 {16, is_simple ? 1600U : 200U});
  if (!is_simple) return;
  take_histories(sampler, pair_histories(draft), {2}, {0, 0});
  take_histories(sampler, bordered_histories(draft), {2}, {2});
}

// These are the hardest on a brute force, and so are taken apart from the short ones.
void take_long_histories(Sampler& sampler) {
  Draft& draft = sampler.draft;
  if (draft.bounds.alphabet.size() == 1) return;
  take_histories(sampler, long_histories(draft, 80, 0), {8}, {10, 300});
  // Some libraries keep their best algorithm for long texts.
  take_histories(sampler, long_histories(draft, 20, history_letters(sampler) / 2), {14}, {0, 0});
}

// For border tables, shift tables and hashes.
void take_tables(Sampler& sampler) {
  const Rules& rules = sampler.rules;
  const bool is_searched_by_tables = rules.errors() == 0;
  sampler.take({2}, add_letters);
  sampler.take({2}, add_overhangs);
  sampler.take({0}, [](Draft& draft) { add_ties(draft, 300, 30'000); });
  sampler.take({2}, [](Draft& draft) { add_distortions(draft, 240); });
  if (!is_searched_by_tables) return;
  sampler.take({SIZE_MAX}, add_table_traps, Reading::steps);
  sampler.take({4}, add_fallback_chains, Reading::steps);
  sampler.take({0, sampler.or_all(0)}, add_small_shifts);
  // An answer that shows every match lets one text do the work of many.
  const bool has_room = rules.is_simple() && !rules.on_a_ring() && rules.answer < AnswerKind::count;
  sampler.take(
      {has_room ? 56U : 12U}, [](Draft& draft) { add_overlaps(draft, 4, 800); }, Reading::steps);
  if (!rules.is_exact() || sampler.setup.allows_hashing) return;
  sampler.take(
      {24}, [&](Draft& draft) { add_collisions(draft, sampler.setup.is_single()); },
      Reading::steps);
}

// Around the ends of one and two machine words, and at the longest pattern.
void take_word_sizes(Sampler& sampler) {
  const std::size_t longest = sampler.draft.bounds.max_pattern;
  // One text of near misses does the work of many cases, but a simple search can afford those.
  const bool takes_each = sampler.rules.is_simple() && !sampler.setup.is_single();
  const auto take_near_misses = [&](Quota quota, std::size_t pattern, std::size_t budget) {
    if (!takes_each) return sampler.take(quota, gauntlet(sampler, pattern, budget));
    sampler.take(quota, [&](Draft& draft) {
      add_wrong_letters(draft, pattern, pattern < longest ? 100'000 : 400'000);
    });
  };
  for (std::size_t pattern = 5; pattern <= std::min(short_pattern, longest); ++pattern)
    sampler.take({pattern % 4 == 1 ? 1U : 0U, 1}, gauntlet(sampler, pattern, SIZE_MAX));
  for (const std::size_t pattern : std::array<std::size_t, 8>{31, 32, 33, 63, 64, 65, 129, 257}) {
    if (pattern < longest) take_near_misses({pattern % 2 == 1 ? 2U : 0U}, pattern, 40'000);
  }
  take_near_misses({2}, longest,
                   std::max(sampler.rules.is_exact() ? 200'000 : 600'000 / longest, longest));
  sampler.take({0, sampler.or_all(0)},
               [&](Draft& draft) { add_offsets(draft, longest, longest + 1, 50'000); });
  sampler.take({1}, [&](Draft& draft) { add_offsets(draft, longest, longest, 50'000); });
  sampler.take({2}, [](Draft& draft) { add_pattern_lengths(draft, 1); });
}

// The longest pattern, with a wildcard for every other letter: a match, and a miss at its end.
std::vector<Case> most_pieces(Sampler& sampler) {
  const Bounds& bounds = sampler.draft.bounds;
  const std::size_t m = std::min(bounds.max_pattern, bounds.max_text);
  const std::string word = sampler.draft.random.word(bounds.alphabet, m);
  std::vector<Case> both(2, sampler.start({word, word}));
  both[1].text.back() = other_letter(sampler.draft, word.back());
  for (Case& item : both) {
    for (std::size_t i = m % 2; i + 1 < m; i += 2) item.pattern[i] = item.wildcard;
  }
  return both;
}

// One long piece twice, with a wildcard between: a match, and a miss in either piece.
std::vector<Case> equal_pieces(Sampler& sampler) {
  std::vector<Case> all;
  for (const std::size_t length : {2U, 9U, 20U, 45U}) {
    const std::string piece = sampler.draft.random.word(sampler.draft.bounds.alphabet, length);
    const std::string whole = piece + piece.front() + piece;
    Case& item = all.emplace_back(sampler.start({whole, ""}));
    item.pattern[length] = item.wildcard;
    for (const std::size_t wrong : {length / 2, length + 1 + length / 2}) {
      std::string window = whole;
      window[wrong] = other_letter(sampler.draft, window[wrong]);
      item.text += window;
    }
    item.text += whole;
  }
  return all;
}

void take_own_kind(Sampler& sampler) {
  const Rules& rules = sampler.rules;
  if (rules.errors() > 0) {
    const bool edits = rules.edits > 0;
    sampler.take({50}, edited_windows(sampler, edits ? Edit::any : Edit::substitution, 900));
    sampler.take({8}, edited_windows(sampler, Edit::swap, 100));
  }
  if (rules.wildcard != 0) sampler.take({2}, most_pieces(sampler));
  if (rules.wildcard != 0) sampler.take({2}, equal_pieces(sampler));
  if (rules.max_patterns > 1) sampler.take({4}, extreme_dictionaries(sampler));
  sampler.take({16}, parts_of_a_word(sampler, 1500, few_patterns));
  sampler.take({8}, parts_of_a_word(sampler, 100, 200));
  if (!rules.on_a_ring()) return;
  if (!sampler.setup.is_single())
    return sampler.take({}, [](Draft& draft) { add_laps(draft, 100); });
  const std::size_t longest = sampler.draft.bounds.max_pattern;
  for (const MatchKind kind : all_kinds) {
    sampler.draft.kinds = {kind};
    if (!makes_laps(kind)) {
      sampler.take({2},
                   [&](Draft& draft) { add_offsets(draft, longest, draft.bounds.max_text, 0); });
    } else {
      sampler.take({3}, [](Draft& draft) { add_laps(draft, 3); });
      sampler.take({2}, [&](Draft& draft) {
        add(draft, hit(draft, {longest, 1, 0, direction_of(kind)}));
        if (longest > 3) add(draft, hit(draft, covering(longest, 3, 2, direction_of(kind))));
      });
    }
  }
  sampler.draft.kinds = {all_kinds.begin(), all_kinds.end()};
  sampler.take({8}, [](Draft& draft) { add_ties(draft, 40, 2000); });
  sampler.draft.kinds = {MatchKind::plain};
}

// As many as an answer may hold.
Case most_matches(Sampler& sampler) {
  const Rules& rules = sampler.rules;
  const std::size_t most =
      rules.answer == AnswerKind::all ? sampler.setup.most_positions() : SIZE_MAX;
  const std::size_t n = std::min(sampler.setup.bounds.max_text, most);
  const char letter = palette(sampler.draft, 1).front();
  Case item = sampler.start({std::string(rules.errors() + 2, letter), std::string(n, letter)});
  while (item.pattern_count() < std::min({most / n, rules.max_patterns, std::size_t{4}}))
    item.more_patterns.push_back(item.pattern_at(item.pattern_count() - 1) + letter);
  return item;
}

void take_long_texts(Sampler& sampler) {
  sampler.take({0}, add_text_lengths);
  sampler.take({0}, add_round_lines);
  sampler.take({0, sampler.or_all(200)}, add_near_places);
  sampler.take({10}, add_repetitions, Reading::steps);
  sampler.take({6, sampler.or_all(8)}, add_counters, Reading::steps);
  sampler.take({1}, {most_matches(sampler)});
  // A false match in a text that also has a true one shows in a position or a count only.
  const std::size_t misses = sampler.rules.answer == AnswerKind::presence ? 1'500'000 : 100'000;
  sampler.take({1, SIZE_MAX, 2 * misses}, [&](Draft& draft) { add_long_misses(draft, misses); });
  for (int run = 0; run < 20; ++run) {
    const std::size_t pattern = sampler.draft.random.magnitude(2, 100);
    const std::size_t text = pattern + sampler.draft.random.magnitude(0, 100);
    sampler.take({0}, [&](Draft& draft) { add_neighbours(draft, pattern, text); });
  }
}

// Around the ends of the longest text.
void take_longest_texts(Sampler& sampler) {
  const std::size_t pattern = sampler.draft.bounds.max_pattern;
  const std::size_t text = sampler.draft.bounds.max_text;
  const Quota all{0, sampler.or_all(0), SIZE_MAX};
  // Shorter texts have every offset. Of 100 letters in 10,000, this buys 20 at each extreme.
  if (sampler.rules.on_a_ring())
    sampler.take(all, [&](Draft& draft) { add_offsets(draft, pattern, text, 1'000'000); });
  // `limits` has the short patterns, but only forwards.
  const std::size_t shortest = sampler.rules.on_a_ring() ? 1 : short_pattern + 1;
  sampler.take({2, all.batched, all.work}, [&](Draft& draft) { add_far_places(draft, shortest); });
  sampler.take(all, [&](Draft& draft) {
    add_ties(draft, 10, 60'000);
    if (affordable(draft, pattern, text, 200'000) > 1) {
      add_offsets(draft, 3, text, 0);
      add_neighbours(draft, pattern, text);
    }
  });
}

}  // namespace

void fill_combined(Sampler& sampler) {
  // Kinds of match that the rules forbid stay in: they make the cases that must not match.
  if (sampler.rules.on_a_ring() && !sampler.setup.is_single())
    sampler.draft.kinds = {all_kinds.begin(), all_kinds.end()};
  take_small_cases(sampler);
  sampler.take({0, sampler.or_all(0)}, add_returns);
  take_short_histories(sampler);
  take_tables(sampler);
  take_word_sizes(sampler);
  take_own_kind(sampler);
  take_long_texts(sampler);
  take_long_histories(sampler);
  take_longest_texts(sampler);
  sampler.end_batch();
  // The largest case there can be, with a match that needs its last letter.
  sampler.take({1}, [&](Draft& draft) {
    const std::size_t n = draft.bounds.max_text;
    const std::size_t m = sampler.allows(skill::longer) ? draft.bounds.max_pattern
                                                        : std::min(draft.bounds.max_pattern, n);
    add(draft, hit(draft, {m, n, m <= n ? n - m : n - 1}));
  });
}

}  // namespace pedra::testsets
