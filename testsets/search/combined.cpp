// The group that needs several skills at once.
#include <array>
#include <utility>

#include "../generator/families.h"
#include "../generator/test_set.h"
#include "dense.h"
#include "dictionaries.h"
#include "plans.h"

namespace pedra::testsets::search {
namespace {

// For border tables, shift tables and hashes.
void take_tables(Sketch& sketch) {
  const Question& question = sketch.question;
  // An answer that shows every match lets one text do the work of many.
  const bool shows_all = question.wanted >= Wanted::count;
  const bool is_searched_by_tables = question.errors() == 0;
  sketch.take({0, is_searched_by_tables ? SIZE_MAX : 2000},
              [](Draft& draft) { draft.cases = small_cases(draft.bounds, 7); });
  sketch.take({2}, add_letters);
  sketch.take({2}, add_overhangs);
  sketch.take(
      {shows_all ? 8U : 0U}, [](Draft& draft) { add_binary_words(draft, 32, 1000); },
      Reading::steps);
  sketch.take(
      {shows_all ? 24U : 2U}, [](Draft& draft) { add_pieces(draft, 100, 3000); }, Reading::steps);
  sketch.take({0}, [](Draft& draft) { add_ties(draft, 200, 20'000); });
  sketch.take({2}, [](Draft& draft) { add_distortions(draft, 240); });
  if (!is_searched_by_tables) return;
  sketch.take({SIZE_MAX}, add_table_traps, Reading::steps);
  sketch.take({shows_all ? 2U : 10U}, add_false_starts, Reading::steps);
  sketch.take({4}, add_fallback_chains, Reading::steps);
  const bool has_room = question.is_simple() && !question.on_a_ring() && !shows_all;
  sketch.take(
      {has_room ? 120U : 12U}, [](Draft& draft) { add_overlaps(draft, 4, 2800); }, Reading::steps);
  if (question.is_exact())
    sketch.take({24}, sketch.setup.single ? add_shared_collisions : add_collisions, Reading::steps);
}

// Around the ends of one and two machine words, and at the longest pattern.
void take_word_sizes(Sketch& sketch) {
  const std::size_t longest = sketch.draft.bounds.max_pattern;
  for (const std::size_t pattern : std::array<std::size_t, 8>{31, 32, 33, 63, 64, 65, 129, 257}) {
    if (pattern < longest)
      sketch.take({pattern % 2 == 1 ? 2U : 0U}, gauntlet(sketch, pattern, 40'000));
  }
  const std::size_t budget = sketch.question.is_exact() ? 200'000 : 600'000 / longest;
  sketch.take({2}, gauntlet(sketch, longest, std::max(budget, longest)));
  sketch.take({1}, [&](Draft& draft) { add_offsets(draft, longest, longest, 50'000); });
  sketch.take({2}, [](Draft& draft) { add_pattern_lengths(draft, 1); });
}

// The longest pattern, with a wildcard for every other letter: a match, and a miss at its end.
std::vector<Query> most_pieces(Sketch& sketch) {
  const Bounds& bounds = sketch.draft.bounds;
  const std::size_t m = std::min(bounds.max_pattern, bounds.max_text);
  const std::string word = sketch.draft.random.word(bounds.alphabet, m);
  std::vector<Query> both(2, sketch.start({word, word}));
  both[1].text.back() = other_letter(sketch.draft, word.back());
  for (Query& query : both) {
    for (std::size_t i = m % 2; i + 1 < m; i += 2) query.patterns[0][i] = query.wildcard;
  }
  return both;
}

void take_own_kind(Sketch& sketch) {
  const Question& question = sketch.question;
  if (question.errors() > 0) {
    const bool edits = question.edits > 0;
    sketch.take({50}, edited_windows(sketch, edits ? Edit::any : Edit::substitution, 900));
    sketch.take({8}, edited_windows(sketch, Edit::swap, 100));
  }
  if (question.wildcard != 0) sketch.take({2}, most_pieces(sketch));
  sketch.take({16}, parts_of_a_word(sketch, 1500, few_patterns));
  sketch.take({8}, parts_of_a_word(sketch, 100, 200));
  if (!question.on_a_ring()) return;
  const std::size_t longest = sketch.draft.bounds.max_pattern;
  for (const MatchKind kind : all_kinds) {
    sketch.draft.kinds = {kind};
    if (!makes_laps(kind)) {
      sketch.take({2},
                  [&](Draft& draft) { add_offsets(draft, longest, draft.bounds.max_text, 0); });
    } else {
      sketch.take({3}, [](Draft& draft) { add_laps(draft, 3); });
      sketch.take({2}, [&](Draft& draft) {
        add(draft, hit(draft, {longest, 1, 0, direction_of(kind)}));
        if (longest > 3) add(draft, hit(draft, covering(longest, 3, 2, direction_of(kind))));
      });
    }
  }
  sketch.draft.kinds = {all_kinds.begin(), all_kinds.end()};
  sketch.take({8}, [](Draft& draft) { add_ties(draft, 40, 2000); });
  sketch.draft.kinds = {MatchKind::plain};
}

// As many as an answer may hold.
Query most_matches(Sketch& sketch) {
  const Question& question = sketch.question;
  const std::size_t most = question.wanted == Wanted::all ? sketch.setup.most_positions : SIZE_MAX;
  const std::size_t n = std::min(question.bounds.max_text, most);
  const char letter = palette(sketch.draft, 1).front();
  Query query = sketch.start({std::string(question.errors() + 2, letter), std::string(n, letter)});
  while (query.patterns.size() < std::min({most / n, question.max_patterns, std::size_t{4}}))
    query.patterns.push_back(query.patterns.back() + letter);
  return query;
}

void take_long_texts(Sketch& sketch) {
  sketch.take({0}, add_text_lengths);
  sketch.take({0}, add_round_lines);
  sketch.take({6}, add_repetitions, Reading::steps);
  sketch.take({2}, [](Draft& draft) { add_assorted(draft, 200, 80'000); });
  sketch.take({1}, {most_matches(sketch)});
  sketch.take({1}, [](Draft& draft) { add_long_misses(draft, 300'000); });
  for (int run = 0; run < 20; ++run) {
    const std::size_t pattern = sketch.draft.random.magnitude(2, 100);
    const std::size_t text = pattern + sketch.draft.random.magnitude(0, 100);
    sketch.take({0}, [&](Draft& draft) { add_neighbours(draft, pattern, text); });
  }
}

}  // namespace

Skills mixable_skills(const Question& question) {
  return ~(skill::anywhere | (question.cyclic ? 0 : skill::longer));
}

std::vector<Batch> combined_batches(Sketch& sketch) {
  take_tables(sketch);
  take_word_sizes(sketch);
  take_own_kind(sketch);
  take_long_texts(sketch);
  std::vector<Batch> batches = {std::exchange(sketch.queries, {})};
  // The largest case there can be, with a match that needs its last letter.
  sketch.take({1}, [](Draft& draft) {
    const std::size_t n = draft.bounds.max_text;
    const std::size_t m = std::min(draft.bounds.max_pattern, n);
    add(draft, hit(draft, {m, n, n - m}));
  });
  batches.push_back(std::exchange(sketch.queries, {}));
  return batches;
}

}  // namespace pedra::testsets::search
