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
      {has_room ? 80U : 12U}, [](Draft& draft) { add_overlaps(draft, 4, 2800); }, Reading::steps);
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

void take_own_kind(Sketch& sketch) {
  const Question& question = sketch.question;
  if (question.errors() > 0) {
    const bool edits = question.edits > 0;
    sketch.take({50}, edited_windows(sketch, edits ? Edit::any : Edit::substitution, 900));
    sketch.take({8}, edited_windows(sketch, Edit::swap, 100));
  }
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
      sketch.take({1}, [&](Draft& draft) {
        if (longest > 3) add(draft, hit(draft, covering(longest, 3, 2, direction_of(kind))));
      });
    }
  }
  sketch.draft.kinds = {all_kinds.begin(), all_kinds.end()};
  sketch.take({8}, [](Draft& draft) { add_ties(draft, 40, 2000); });
  sketch.draft.kinds = {MatchKind::plain};
}

void take_long_texts(Sketch& sketch) {
  const Bounds& bounds = sketch.draft.bounds;
  sketch.take({0}, add_text_lengths);
  sketch.take({0}, add_round_lines);
  sketch.take({6}, add_repetitions, Reading::steps);
  sketch.take({2}, [](Draft& draft) { add_assorted(draft, 200, 80'000); });
  // The most matches that an answer may hold.
  sketch.take({1}, [&](Draft& draft) {
    const bool lists = sketch.question.wanted == Wanted::all;
    const std::size_t n = std::min(bounds.max_text, lists ? sketch.setup.most_positions : SIZE_MAX);
    const std::string letter = palette(draft, 1);
    add(draft, {repeated(letter, sketch.question.errors() + 2), repeated(letter, n)});
  });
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
