#include "plans.h"

#include <array>

#include "../generator/families.h"
#include "../generator/groups.h"
#include "../generator/test_set.h"
#include "dense.h"
#include "dictionaries.h"
#include "melodies.h"

namespace pedra::testsets::search {
namespace {

constexpr std::size_t ample = 100'000;  // more letters than any family needs for short texts

// The tiniest cases, those that match first: they make the first failure an easy one to read.
void take_tiny(Sketch& sketch, Quota quota, Skills wanted = 0) {
  const std::size_t padding = sketch.setup.errors_vary ? 0 : sketch.question.errors();
  for (const bool matching : {true, false}) {
    sketch.take(matching ? quota : Quota{quota.single / 2, quota.batched / 2}, [&](Draft& draft) {
      for (const Case& item : small_cases(draft.bounds, 6)) {
        const Question exact{.cyclic = sketch.question.cyclic,
                             .reversible = sketch.question.reversible};
        const Query query{{item.pattern}, item.text};
        if (query::positions_of(exact, query, 0).empty() == matching ||
            (wanted & ~skills_of(exact, query)) != 0)
          continue;
        const std::string more = draft.random.word(draft.bounds.alphabet, padding);
        add(draft, {item.pattern + more, item.text + more});
      }
    });
  }
}

void take_offsets(Sketch& sketch, Quota quota, std::size_t pattern, std::size_t text) {
  const std::size_t room = 2 * sketch.question.errors();
  sketch.take(quota, [&](Draft& draft) { add_offsets(draft, pattern + room, text + room, ample); });
}

void fill_plain(Sketch& sketch) {
  take_tiny(sketch, {4, 30});
  take_offsets(sketch, {2}, 3, 7);
  take_offsets(sketch, {1}, 6, 6);
  take_offsets(sketch, {2}, 9, 20);
  take_offsets(sketch, {2}, short_pattern, short_text);
  sketch.take({2}, [](Draft& draft) { add_pattern_lengths(draft, 1); });
  sketch.take({2, 80}, add_letters);
  // Cases that would match under rules that the assignment does not have.
  for (const MatchKind kind : {MatchKind::seam, MatchKind::backward}) {
    if (allows(sketch.question.rules(), kind)) continue;
    sketch.draft.kinds = {kind};
    take_offsets(sketch, {1}, 6, 12);
  }
}

template <MatchKind kind>
void fill_kind(Sketch& sketch) {
  if (!allows(sketch.question.rules(), kind)) return;
  sketch.draft.kinds = {kind};
  if (makes_laps(kind)) return sketch.take({10}, [](Draft& draft) { add_laps(draft, 10); });
  take_offsets(sketch, {4}, 3, 7);
  take_offsets(sketch, {4}, 9, 20);
}

void fill_several_matches(Sketch& sketch) {
  if (sketch.question.wanted == Wanted::presence) return;
  take_tiny(sketch, {2, 20}, skill::several);
  sketch.take({4}, [](Draft& draft) { add_ties(draft, 60, ample); });
}

void fill_overlaps(Sketch& sketch) {
  take_tiny(sketch, {2, 20}, skill::overlapping);
  sketch.take({3}, add_fallback_chains);
  sketch.take({6}, [](Draft& draft) { add_overlaps(draft, 4, 130); });
  sketch.take({3}, [](Draft& draft) { add_pieces(draft, 20, short_text); });
}

void fill_near_misses(Sketch& sketch) {
  for (const std::size_t pattern : std::array<std::size_t, 3>{3, 9, 16}) {
    const std::size_t length = pattern + 2 * sketch.question.errors();
    sketch.take({2}, gauntlet(sketch, length, SIZE_MAX));
    sketch.take({0}, [&](Draft& draft) { add_wrong_letters(draft, length, ample); });
  }
  sketch.take({8}, [](Draft& draft) { add_distortions(draft, 60); });
}

template <Edit edit>
void fill_edits(Sketch& sketch) {
  if ((edit == Edit::substitution ? sketch.question.errors() : sketch.question.edits) == 0) return;
  sketch.take({edit == Edit::substitution ? 24U : 12U}, edited_windows(sketch, edit, 96));
}

void fill_wildcards(Sketch& sketch) {
  if (sketch.question.wildcard == 0) return;
  take_tiny(sketch, {4, 20});
  sketch.take({16}, [](Draft& draft) { add_assorted(draft, 70, ample); });
}

void fill_spaces(Sketch& sketch) {
  if (!sketch.question.has_spaces()) return;
  sketch.take({16}, add_prose);
  sketch.draft.bounds.alphabet = "ab ";
  sketch.take({4}, [](Draft& draft) { add_assorted(draft, 60, ample); });
}

// Those that really have the skill that the group is about.
template <Skills wanted>
void fill_patterns(Sketch& sketch) {
  if (sketch.question.max_patterns == 1) return;
  for (std::vector<Query> drafted : {link_traps(sketch), parts_of_a_word(sketch, 400, 6)}) {
    std::erase_if(drafted, [](const Query& query) { return (skills_of({}, query) & wanted) == 0; });
    sketch.take({9, 80}, std::move(drafted));
  }
}

void fill_many_patterns(Sketch& sketch) {
  const std::size_t most = sketch.question.max_patterns;
  if (most <= few_patterns) return;
  sketch.take({4, 10}, parts_of_a_word(sketch, 10, 100));
  for (const std::size_t count : {std::size_t{257}, std::size_t{1025}, std::size_t{65'537}, most}) {
    if (count <= most) sketch.take({1}, {large_dictionary(sketch, count, file_work / count + 8)});
  }
  sketch.take({1}, {widest_dictionary(sketch)});
}

void fill_transposed(Sketch& sketch) {
  if (!sketch.question.transposed) return;
  if (sketch.allows(skill::wraps)) sketch.take({14}, add_steps, Reading::note);
  sketch.take({8}, [](Draft& draft) { add_assorted(draft, 45, ample); });
}

void fill_spellings(Sketch& sketch) {
  if (!sketch.question.notes) return;
  sketch.take({24}, add_spellings, Reading::note);
  sketch.take({2}, [](Draft& draft) { add_assorted(draft, 45, ample); });
}

// Melodies are never longer than their texts.
void fill_longer_patterns(Sketch& sketch) {
  if (sketch.question.notes || sketch.question.cyclic) return;
  sketch.take({4, 20}, [](Draft& draft) {
    for (std::size_t m = 2; m <= short_pattern; m += 1 + m / 8) {
      const std::string word = draft.random.word(draft.bounds.alphabet, m);
      add(draft, {word, word.substr(0, m - 1)});
      add(draft, {word, word.substr(m / 2)});
    }
  });
  take_tiny(sketch, {2, 20}, skill::longer);
  // A buffer for the pattern that is only as large as the text's makes this one match.
  sketch.take({1}, [](Draft& draft) {
    const auto& [alphabet, m, n] = draft.bounds;
    const std::string word = draft.random.word(alphabet, m > n ? m : 0);
    add(draft, {word, word.substr(0, n)});
  });
  take_offsets(sketch, {1}, 4, 5);
}

void fill_free_patterns(Sketch& sketch) {
  const Question& question = sketch.question;
  if (question.mismatches == 0 && question.wildcard == 0 && !question.transposed) return;
  Draft& draft = sketch.draft;
  std::vector<Query> drafted;
  for (std::size_t i = 0; i < 24; ++i) {
    const std::size_t m =
        question.transposed ? 1 : 1 + i % (question.wildcard == 0 ? question.mismatches : 3);
    Query query = sketch.start({draft.random.word(draft.bounds.alphabet, m), ""});
    query.text = draft.random.word(draft.bounds.alphabet, m + i / 2);
    query.errors = question.mismatches;
    if (query.wildcard != 0) query.patterns[0].assign(m, query.wildcard);
    drafted.push_back(std::move(query));
  }
  sketch.take({6}, std::move(drafted));
  sketch.take({2}, gauntlet(sketch, 6 + 2 * question.errors(), 20));
}

void fill_long_patterns(Sketch& sketch) {
  const std::size_t least = short_pattern_in(sketch.question) + 1;
  Bounds& bounds = sketch.draft.bounds;
  bounds.max_pattern = std::min(bounds.max_pattern, bounds.max_text);
  if (bounds.max_pattern < least) return;
  for (const std::size_t pattern : std::array<std::size_t, 4>{32, 33, 64, 65})
    take_offsets(sketch, {1, 2}, pattern, short_text);
  sketch.take({4}, [&](Draft& draft) { add_pattern_lengths(draft, least); });
  sketch.take({2, 50}, [&](Draft& draft) { add_overlaps(draft, least, 50); });
}

void fill_limits(Sketch& sketch) {
  const std::size_t longest = sketch.draft.bounds.max_text;
  if (longest <= short_text_in(sketch.question)) return;
  sketch.take({2, 4}, [&](Draft& draft) {
    add_offsets(draft, 8 + 2 * sketch.question.errors(), longest, 0);
  });
  sketch.take({6}, add_spans);
  sketch.take({2, 90}, add_round_places);
  sketch.take({1}, [](Draft& draft) { add_long_misses(draft, ample / 3); });
}

void fill_many_cases(Sketch& sketch) {
  if (sketch.setup.single) return;
  // A run has 13 lines, and those that need another skill are left out.
  for (std::size_t run = 0; run < most_cases && sketch.queries.size() < most_cases; ++run) {
    const std::size_t pattern = sketch.draft.random.magnitude(1, 12) + 2 * sketch.question.errors();
    const std::size_t text = pattern + sketch.draft.random.magnitude(0, 30);
    sketch.take({}, [&](Draft& draft) { add_neighbours(draft, pattern, text); });
  }
  sketch.queries.resize(std::min(sketch.queries.size(), most_cases));
}

// What the assignment is about, which every group but the first may ask for.
constexpr Skills usual = skill::symbols | skill::wildcards | skill::two_patterns | skill::shifted;
constexpr Skills rivals = usual | skill::several | skill::overlapping;
constexpr Skills of_a_ring = skill::seam | skill::backward;

constexpr auto all_plans = std::to_array<Plan>({
    {"plain", 10, skill::symbols, fill_plain},
    {"seam", 10, skill::seam, fill_kind<MatchKind::seam>},
    {"backward", 10, skill::backward, fill_kind<MatchKind::backward>},
    {"backward-seam", 8, of_a_ring, fill_kind<MatchKind::backward_seam>},
    {"laps", 10, skill::seam | skill::longer, fill_kind<MatchKind::laps>},
    {"substitutions", 15, rivals, fill_edits<Edit::substitution>},
    {"insertions", 10, rivals, fill_edits<Edit::insertion>},
    {"deletions", 10, rivals, fill_edits<Edit::deletion>},
    {"wildcards", 15, rivals, fill_wildcards},
    {"transposed", 12, usual, fill_transposed},
    {"octaves", 10, usual | skill::wraps, fill_transposed},
    {"spellings", 8, usual | skill::flats | skill::rare_notes, fill_spellings},
    {"spaces", 10, rivals | skill::spaces | skill::only_spaces, fill_spaces},
    {"several-patterns", 10, rivals, fill_patterns<skill::two_patterns>},
    {"nested-patterns", 12, rivals | skill::nested, fill_patterns<skill::nested>},
    {"repeated-patterns", 6, rivals | skill::duplicate, fill_patterns<skill::duplicate>},
    {"many-patterns", 6, rivals | skill::sizes | skill::nested | skill::duplicate,
     fill_many_patterns},
    {"several-matches", 8, usual | skill::several, fill_several_matches},
    {"overlaps", 10, rivals, fill_overlaps},
    {"near-misses", 6, usual, fill_near_misses},
    {"longer-patterns", 3, rivals | skill::longer | skill::long_pattern | skill::long_text,
     fill_longer_patterns},
    {"free-patterns", 3, rivals | skill::anywhere | skill::wraps, fill_free_patterns},
    {"long-patterns", 8, usual | skill::long_pattern, fill_long_patterns},
    {"limits", 8, usual | skill::long_text, fill_limits},
    {"many-cases", 4, usual, fill_many_cases, most_cases},
});

}  // namespace

std::span<const Plan> plans() { return all_plans; }

}  // namespace pedra::testsets::search
