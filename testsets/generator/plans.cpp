#include "plans.h"

#include <array>

#include "adapted_families.h"
#include "families.h"
#include "histories.h"
#include "promises.h"

namespace pedra::testsets {
namespace {

constexpr std::size_t ample = 100'000;  // more letters than any family needs for short texts

// It starts with a match, which shows students and the judge what an answer looks like.
void fill_sample(Sampler& sampler) {
  const Setup& setup = sampler.setup;
  const Cases of_the_stones = {{"ava", "av"},
                               {"patapon", "npatapatapatapo"},
                               {"isitfriday", "ohnoitisnt"},
                               {"haskell", "lleksah"}};
  const auto fits = [&](const Case& item) {
    return is_legal_without(setup, item, ruled_out_in(setup, "sample")) &&
           (item.pattern + item.text).find_first_not_of(setup.bounds.alphabet) == std::string::npos;
  };
  if (setup.rules.on_a_ring() && setup.rules.cyclic && !setup.is_single() &&
      std::ranges::all_of(of_the_stones, fits)) {
    sampler.kept = of_the_stones;
    return;
  }
  Bounds& bounds = sampler.draft.bounds;
  bounds.alphabet.resize(std::min<std::size_t>(bounds.alphabet.size(), 5));
  if (setup.rules.unicode) bounds.alphabet = "ab\xE9\xE7\xE3";  // é, ç and ã
  const std::size_t m =
      std::min({3 + 2 * setup.rules.errors(), bounds.max_pattern, bounds.max_text});
  const std::size_t n = std::min(3 * m + 1, bounds.max_text);
  for (std::size_t i = 0; i < (setup.is_single() ? 1 : 3); ++i) {
    sampler.take({1}, [&](Draft& draft) {
      const Placement at{m, n, (n - m) / (i + 2)};
      Case item = i == 1 ? miss(draft, at, m - 1) : hit(draft, at);
      if (i == 0 && setup.rules.answer >= AnswerKind::count)
        write_ring(item.text, {m, n, n - m}, item.pattern);
      add(draft, std::move(item));
    });
  }
  if (!sampler.kept.empty()) return;
  const std::string word(setup.rules.edits + 1, setup.bounds.alphabet.front());
  sampler.add_batch({setup.case_of(word, word.substr(0, n))});
}

// The tiniest cases, those that match first: they make the first failure an easy one to read.
void take_tiny(Sampler& sampler, Quota quota, Skills wanted = 0) {
  const std::size_t padding = sampler.setup.errors_vary() ? 0 : sampler.rules.errors();
  const Rules& rules = sampler.rules;
  const Setup exact{{rules.on_a_ring() && rules.cyclic, rules.on_a_ring() && rules.reversible}};
  for (const bool matching : {true, false}) {
    sampler.take(matching ? quota : Quota{quota.single / 2, quota.batched / 3}, [&](Draft& draft) {
      for (const Case& item : small_cases(draft.bounds, 6)) {
        if ((solve(exact.rules, item.pattern, item.text) > 0) != matching ||
            (wanted & ~skills_of(exact, item, wanted)) != 0)
          continue;
        const std::string more = draft.random.word(draft.bounds.alphabet, padding);
        add(draft, {item.pattern + more, item.text + more});
      }
    });
  }
}

void take_offsets(Sampler& sampler, Quota quota, std::size_t pattern, std::size_t text) {
  const std::size_t room = 2 * sampler.rules.errors();
  sampler.take(quota,
               [&](Draft& draft) { add_offsets(draft, pattern + room, text + room, ample); });
}

// What every kind of match is tried with.
void take_edges(Sampler& sampler) {
  take_tiny(sampler, {4, 30});
  take_offsets(sampler, {0, sampler.or_all(0)}, 2, 6);
  take_offsets(sampler, {2}, 3, 7);
  take_offsets(sampler, {1}, 6, 6);
  take_offsets(sampler, {0, sampler.or_all(0)}, 6, 7);
  take_offsets(sampler, {2}, 9, 20);
  take_offsets(sampler, {2}, short_pattern, short_text);
  sampler.take({2}, [](Draft& draft) { add_pattern_lengths(draft, 1); });
  sampler.take({0, sampler.or_all(0)}, [](Draft& draft) { add_wrong_letters(draft, 8, ample); });
}

bool allows_kind(const Rules& rules, MatchKind kind) {
  return kind == MatchKind::plain || (rules.on_a_ring() && allows(rules, kind));
}

void fill_plain(Sampler& sampler) {
  take_edges(sampler);
  sampler.take({2, 80}, add_letters);
  // Cases that would match under rules that the assignment does not have.
  for (const MatchKind kind : {MatchKind::seam, MatchKind::backward, MatchKind::backward_seam}) {
    if (allows_kind(sampler.rules, kind)) continue;
    sampler.draft.kinds = {kind};
    take_offsets(sampler, {kind == MatchKind::backward_seam ? 0U : 1U}, 6, 12);
  }
}

template <MatchKind kind>
void fill_kind(Sampler& sampler) {
  if (!allows_kind(sampler.rules, kind)) return;
  sampler.draft.kinds = {kind};
  if (makes_laps(kind)) {
    take_tiny(sampler, {0, 30}, skill::longer);
    sampler.take({10}, [](Draft& draft) { add_laps(draft, 10); });
    sampler.take({0}, [](Draft& draft) { add_pattern_lengths(draft, 2); });
    sampler.take({0}, [](Draft& draft) { add_wrong_letters(draft, 12, ample); });
  } else {
    take_edges(sampler);
  }
  sampler.take({0}, [](Draft& draft) { add_assorted(draft, 60, ample); });
}

// A ring has these among its overlaps.
void fill_several_matches(Sampler& sampler) {
  if (sampler.rules.answer == AnswerKind::presence || sampler.rules.on_a_ring()) return;
  take_tiny(sampler, {2, 20}, skill::several);
  sampler.take({4}, [](Draft& draft) { add_ties(draft, 60, ample); });
}

void fill_overlaps(Sampler& sampler) {
  const bool on_a_ring = sampler.rules.on_a_ring();
  take_tiny(sampler, {2, 20}, on_a_ring ? skill::several : skill::overlapping);
  if (on_a_ring) sampler.take({4}, [](Draft& draft) { add_ties(draft, 30, ample); });
  sampler.take({3}, add_fallback_chains);
  sampler.take({6}, [](Draft& draft) { add_overlaps(draft, 4, 100); });
  take_histories(sampler, long_histories(sampler.draft, 10, 0), {3, 60}, {0, 0});
  // False starts alone, as ababb in ababab, so that the group has a miss.
  sampler.take({0}, [](Draft& draft) {
    const std::string letters = palette(draft, 2);
    add(draft, {repeated(letters, 4) + letters.back(), repeated(letters, 6)});
  });
}

void fill_near_misses(Sampler& sampler) {
  if (sampler.draft.bounds.alphabet.size() == 1) return;
  for (const std::size_t pattern : std::array<std::size_t, 5>{2, 3, 9, 16, short_pattern}) {
    const std::size_t length = pattern + 2 * sampler.rules.errors();
    const bool is_usual = pattern > 2 && pattern < short_pattern;
    if (is_usual) sampler.take({2}, gauntlet(sampler, length, SIZE_MAX));
    sampler.take({0}, [&](Draft& draft) { add_wrong_letters(draft, length, ample); });
  }
  sampler.take({8}, [](Draft& draft) { add_distortions(draft, 100); });
}

template <Edit edit>
void fill_edits(Sampler& sampler) {
  if ((edit == Edit::substitution ? sampler.rules.errors() : sampler.rules.edits) == 0) return;
  sampler.take({edit == Edit::substitution ? 24U : 12U}, edited_windows(sampler, edit, 96));
}

void fill_wildcards(Sampler& sampler) {
  if (sampler.rules.wildcard == 0) return;
  take_tiny(sampler, {4, 20});
  sampler.take({16}, [](Draft& draft) { add_assorted(draft, 70, ample); });
}

void fill_spaces(Sampler& sampler) {
  if (!sampler.setup.bounds.has_spaces()) return;
  sampler.take({16}, add_prose);
  sampler.draft.bounds.alphabet = "ab ";
  sampler.take({4}, [](Draft& draft) { add_assorted(draft, 60, ample); });
}

// Those that really have the skill that the group is about.
template <Skills wanted>
void fill_patterns(Sampler& sampler) {
  if (sampler.rules.max_patterns == 1) return;
  for (Cases drafted : {link_traps(sampler), parts_of_a_word(sampler, 400, 6)}) {
    std::erase_if(drafted,
                  [](const Case& item) { return (skills_of({}, item, wanted) & wanted) == 0; });
    sampler.take({9, 80}, std::move(drafted));
  }
}

void fill_many_patterns(Sampler& sampler) {
  const std::size_t most = sampler.rules.max_patterns;
  if (most <= few_patterns) return;
  sampler.take({4, 10}, parts_of_a_word(sampler, 10, 100));
  for (const std::size_t count : {std::size_t{257}, std::size_t{1025}, std::size_t{65'537}, most}) {
    if (count <= most) sampler.take({1}, {large_dictionary(sampler, count, file_work / count + 8)});
  }
  sampler.take({1}, {widest_dictionary(sampler)});
}

void fill_transposed(Sampler& sampler) {
  if (!sampler.rules.transposed) return;
  if (sampler.allows(skill::wraps)) sampler.take({14}, add_steps, Reading::note);
  sampler.take({8}, [](Draft& draft) { add_assorted(draft, 45, ample); });
}

void fill_spellings(Sampler& sampler) {
  if (!sampler.rules.notes) return;
  sampler.take({24}, add_spellings, Reading::note);
  sampler.take({2}, [](Draft& draft) { add_assorted(draft, 45, ample); });
}

// Melodies are never longer than their texts.
void fill_longer_patterns(Sampler& sampler) {
  if (sampler.rules.notes || allows_kind(sampler.rules, MatchKind::laps)) return;
  sampler.take({4, 20}, [](Draft& draft) {
    for (std::size_t m = 2; m <= short_pattern; m += 1 + m / 8) {
      const std::string word = draft.random.word(draft.bounds.alphabet, m);
      add(draft, {word, word.substr(0, m - 1)});
      add(draft, {word, word.substr(m / 2)});
    }
  });
  take_tiny(sampler, {2, 20}, skill::longer);
  // A buffer for the pattern that is only as large as the text's makes this one match.
  sampler.take({1}, [](Draft& draft) {
    const auto& [alphabet, m, n] = draft.bounds;
    const std::string word = draft.random.word(alphabet, m > n ? m : 0);
    add(draft, {word, word.substr(0, n)});
  });
  take_offsets(sampler, {1}, 4, 5);
}

void fill_free_patterns(Sampler& sampler) {
  const Rules& rules = sampler.rules;
  if (rules.mismatches == 0 && rules.wildcard == 0 && !rules.transposed) return;
  Draft& draft = sampler.draft;
  std::vector<Case> drafted;
  for (std::size_t i = 0; i < 24; ++i) {
    const std::size_t m =
        rules.transposed ? 1 : 1 + i % (rules.wildcard == 0 ? rules.mismatches : 3);
    Case item = sampler.start({draft.random.word(draft.bounds.alphabet, m), ""});
    item.text = draft.random.word(draft.bounds.alphabet, m + i / 2);
    item.errors = rules.mismatches;
    if (item.wildcard != 0) item.pattern.assign(m, item.wildcard);
    drafted.push_back(std::move(item));
  }
  sampler.take({6}, std::move(drafted));
  sampler.take({2}, gauntlet(sampler, 6 + 2 * rules.errors(), 20));
}

void fill_long_patterns(Sampler& sampler) {
  const std::size_t least = short_pattern_in(sampler.rules) + 1;
  Bounds& bounds = sampler.draft.bounds;
  bounds.max_pattern = std::min(bounds.max_pattern, bounds.max_text);
  if (bounds.max_pattern < least) return;
  for (const std::size_t pattern : std::array<std::size_t, 4>{32, 33, 64, 65})
    take_offsets(sampler, {1, pattern % 2 == 1 ? sampler.or_all(2) : 2}, pattern, short_text);
  sampler.take({0, sampler.or_all(0)},
               [](Draft& draft) { add_wrong_letters(draft, draft.bounds.max_pattern, ample); });
  sampler.take({4}, [&](Draft& draft) { add_pattern_lengths(draft, least); });
  sampler.take({2, 50}, [&](Draft& draft) { add_overlaps(draft, least, 50); });
}

void fill_limits(Sampler& sampler) {
  std::size_t& longest = sampler.draft.bounds.max_text;
  if (longest <= short_text_in(sampler.rules)) return;
  // With one letter every position matches, and sorting out millions of matches takes seconds.
  if (sampler.draft.bounds.alphabet.size() == 1) longest = std::min(longest, ample);
  sampler.take({2, 4}, [&](Draft& draft) {
    add_offsets(draft, 8 + 2 * sampler.rules.errors(), longest, 0);
  });
  sampler.take({7}, add_spans);
  sampler.take({8, sampler.or_all(90), sampler.or_all(3 * file_work)},
               [](Draft& draft) { add_far_places(draft, 1); });
  sampler.take({1}, [](Draft& draft) { add_long_misses(draft, ample / 3); });
  sampler.take({0, sampler.or_all(0)},
               [&](Draft& draft) { add_neighbours(draft, 12, std::min(longest, ample / 20)); });
}

void fill_many_cases(Sampler& sampler) {
  if (sampler.setup.is_single()) return;
  sampler.take({}, add_returns);
  // A run has 13 lines, and those that need another skill are left out.
  for (std::size_t run = 0; run < most_cases && sampler.kept.size() < most_cases; ++run) {
    const std::size_t pattern = sampler.draft.random.magnitude(1, 12) + 2 * sampler.rules.errors();
    const std::size_t text = pattern + sampler.draft.random.magnitude(0, 30);
    sampler.take({}, [&](Draft& draft) { add_neighbours(draft, pattern, text); });
  }
  sampler.kept.resize(std::min(sampler.kept.size(), most_cases));
}

// What the assignment is about, which nearly every group may ask for.
constexpr Skills forwards = skill::of_kind(MatchKind::plain);
constexpr Skills usual =
    forwards | skill::symbols | skill::wildcards | skill::two_patterns | skill::shifted;
constexpr Skills rivals = usual | skill::several | skill::overlapping;

// Some statements rule out two skills. An instructor who drops their groups is rid of them.
constexpr Skills mixable = ~(skill::anywhere | skill::longer);

constexpr auto all_plans = std::to_array<Plan>({
    {.name = "sample",
     .weight = 4,
     .allowed = mixable & ~(skill::sizes | skill::spaces | skill::rare_notes),
     .fill = fill_sample,
     .mixed = true},
    {"plain", 10, forwards | skill::symbols, fill_plain},
    {"seam", 10, 0, fill_kind<MatchKind::seam>, skill::of_kind(MatchKind::seam)},
    {"backward", 10, 0, fill_kind<MatchKind::backward>, skill::of_kind(MatchKind::backward)},
    {"backward-seam", 8, 0, fill_kind<MatchKind::backward_seam>,
     skill::of_kind(MatchKind::backward_seam) | skill::of_kind(MatchKind::backward_laps)},
    {"laps", 10, skill::of_kind(MatchKind::laps), fill_kind<MatchKind::laps>, skill::longer},
    {"substitutions", 15, rivals, fill_edits<Edit::substitution>},
    {"insertions", 10, rivals, fill_edits<Edit::insertion>},
    {"deletions", 10, rivals, fill_edits<Edit::deletion>},
    {"wildcards", 15, rivals, fill_wildcards},
    {"transposed", 12, usual, fill_transposed},
    {"octaves", 10, usual, fill_transposed, skill::wraps},
    {"spellings", 8, usual, fill_spellings, skill::flats | skill::rare_notes},
    {"spaces", 10, usual | skill::several, fill_spaces, skill::spaces | skill::only_spaces},
    {"several-patterns", 10, rivals, fill_patterns<skill::two_patterns>},
    {"nested-patterns", 12, rivals, fill_patterns<skill::nested>, skill::nested},
    {"repeated-patterns", 6, rivals, fill_patterns<skill::duplicate>, skill::duplicate},
    {"many-patterns", 6, rivals | skill::sizes | skill::nested | skill::duplicate,
     fill_many_patterns, skill::many_patterns},
    {"several-matches", 8, usual, fill_several_matches, skill::several},
    {"longer-patterns", 3, rivals | skill::long_pattern | skill::long_text, fill_longer_patterns,
     skill::longer},
    {"free-patterns", 3, rivals | skill::wraps, fill_free_patterns, skill::anywhere},
    {"long-patterns", 8, usual, fill_long_patterns, skill::long_pattern},
    {"limits", 8, usual, fill_limits, skill::long_text},
    {"overlaps", 7, rivals, fill_overlaps, skill::overlapping, skill::several},
    {"near-misses", 5, usual, fill_near_misses},
    {"many-cases", 4, usual, fill_many_cases, skill::many_cases, 0, most_cases},
    {speed_group, 15, mixable & ~(skill::spaces | skill::flats), fill_speed, 0, skill::sizes,
     few_cases, SIZE_MAX},
    {.name = "combined",
     .weight = 16,
     .allowed = mixable,
     .fill = fill_combined,
     .cases_per_file = most_cases,
     .mixed = true},
});

}  // namespace

std::span<const Plan> plans() { return all_plans; }

}  // namespace pedra::testsets
