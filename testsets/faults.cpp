#include "faults.h"

#include <algorithm>
#include <array>

#include "generator/collision.h"

namespace pedra::testsets {
namespace {

constexpr auto position = AnswerKind::position;
constexpr auto count = AnswerKind::count;

constexpr Needs nothing{.pattern = 1, .text = 1, .letters = 1};
constexpr Needs many_cases{.pattern = 1, .text = 1, .letters = 1, .cases = true};
constexpr Needs backward_position{.reversible = true, .answer = position, .letters = 3};
constexpr Needs backward_laps{.reversible = true, .laps = 8, .letters = 3};
constexpr Needs nested_borders{.pattern = 12, .text = 30};
constexpr Needs hash_of_32_bits{.pattern = 64, .collision = true};

constexpr auto ring = std::to_array<Fault>({
    // main.c
    {"cases-up-to-100", many_cases},
    {"cases-up-to-1000", many_cases},
    {"cases-in-8-bits", many_cases},
    {"crash-on-case-200", many_cases},
    {"lone-case-skipped", nothing},
    {"first-line-keeps-newline", nothing},
    {"last-line-skipped", nothing},
    {"last-line-twice", nothing},
    {"last-line-loses-a-letter", {.letters = 3}},
    {"text-up-to-100", {.text = 101}},
    {"text-up-to-1000", {.text = 1001}},
    {"crash-on-text-of-5010", {.pattern = 1, .text = 5010, .letters = 1}},
    {"text-buffer-one-short", {}},
    {"pattern-buffer-one-short", {.longest = true}},
    {"line-buffer-one-short", {.letters = 3, .longest = true}},
    {"pattern-up-to-50", {.pattern = 51}},
    {"stale-text-tail", {.cases = true}},
    {"stale-pattern-tail", {.cases = true}},
    {"answer-cached-by-pattern", {.pattern = 9, .cases = true}},
    {"answer-cached-by-text", {.text = 9, .cases = true}},
    // answer.c
    {"never-matches", nothing},
    {"index-0-means-none", nothing},
    {"match-list-one-short", {.pattern = 1, .text = 1, .letters = 1, .everywhere = true}},
    {"stale-matches", {.pattern = 1, .text = 1, .cases = true}},
    {"position-from-0", {.answer = position, .pattern = 1, .text = 1, .letters = 1}},
    {"position-in-8-bits", {.answer = position, .pattern = 1, .text = 256}},
    {"position-in-4-digits", {.answer = position, .pattern = 1, .text = 10'000}},
    {"position-in-16-bits", {.answer = position, .pattern = 1, .text = 65'536}},
    {"count-up-to-1", {.answer = count, .pattern = 1, .text = 2, .letters = 1}},
    {"count-up-to-1000", {.answer = count, .pattern = 1, .text = 1001, .letters = 1}},
    {"count-in-8-bits", {.answer = count, .pattern = 1, .text = 256, .letters = 1}},
    {"count-in-16-bits", {.answer = count, .pattern = 1, .text = 65'536, .letters = 1}},
    {"count-without-overlaps", {.answer = count, .pattern = 2, .text = 3, .letters = 1}},
    {"count-each-direction", {.reversible = true, .answer = count, .letters = 1}},
    // ring.c
    {"no-seam", {.cyclic = true}},
    {"no-backward", {.reversible = true}},
    {"no-backward-seam", {.cyclic = true, .reversible = true, .letters = 3}},
    {"no-laps", {.pattern = 1, .laps = 2, .text = 1, .letters = 1}},
    {"no-backward-laps", backward_laps},
    {"negative-modulo", backward_laps},
    {"text-doubled", {.pattern = 1, .laps = 3, .text = 1, .letters = 1}},
    {"text-tripled", {.pattern = 1, .laps = 4, .text = 1, .letters = 1}},
    {"laps-up-to-50", {.pattern = 1, .laps = 51, .text = 1, .letters = 1}},
    {"laps-one-short-of-most", {.pattern = 1, .laps = 2, .text = 1, .letters = 1}},
    {"copies-rounded-down", {.laps = 5, .letters = 3}},
    {"only-one-lap-checked", {.pattern = 1, .laps = 2, .text = 1}},
    {"longer-pattern-matches", {.pattern = 1, .laps = 2, .text = 1}},
    {"seam-one-short", {.cyclic = true, .letters = 3}},
    {"seam-up-to-64", {.cyclic = true, .pattern = 66}},
    {"unrolled-buffer-one-short", {.cyclic = true, .letters = 3}},
    {"reversed-buffer-one-short", {.reversible = true, .letters = 3}},
    {"backward-from-wrong-end", backward_position},
    {"backward-at-last-letter", backward_position},
    {"backward-from-0", backward_position},
    {"backward-n-becomes-0", backward_position},
    {"backward-not-reduced",
     {.cyclic = true, .reversible = true, .answer = position, .letters = 3}},
    {"changes-direction", {}},
    {"always-cyclic", {.cyclic = false}},
    {"always-reversible", {.reversible = false, .letters = 3}},
    {"first-window-skipped", {.letters = 3}},
    {"last-window-skipped", {.letters = 3}},
    {"equal-lengths-refused", nothing},
    {"pattern-of-1-refused", nothing},
    {"pattern-of-64-refused", {.pattern = 64, .letters = 1}},
    {"last-letter-unchecked", {.pattern = 9}},
    {"middle-letter-unchecked", {.pattern = 41}},
    {"letter-33-unchecked", {.pattern = 33}},
    {"blocks-of-4096", {.pattern = 20, .text = 4200}},
    {"halves-without-overlap", {.pattern = 20, .text = 1000}},
});

constexpr Needs hash_of_64_letters = {
    .pattern = 64, .letters = 26, .consecutive = true, .collision = true};

// A few windows in a row, and a letter that the pattern lacks.
constexpr Needs history{.pattern = 8, .text = 100, .letters = 3};
constexpr Needs long_history{.pattern = 64, .text = 1000, .letters = 3, .cases = true};
// One particular match. With a run for each case, there are too few to be sure of it.
constexpr Needs lone_match{.pattern = 8, .text = 60, .letters = 3, .cases = true};

constexpr auto algorithms = std::to_array<Fault>({
    {"kmp-restarts", {.letters = 3}},
    {"kmp-falls-back-twice", {.pattern = 20, .text = 60}},
    {"kmp-table-falls-to-0", nested_borders},
    {"kmp-table-falls-back-once", nested_borders},
    {"kmp-table-steps-by-1", nested_borders},
    {"kmp-table-one-short", nested_borders},
    {"kmp-table-cached-by-length", {.cases = true}},
    {"kmp-borders-in-5-bits", {.pattern = 64, .text = 100}},
    {"kmp-borders-in-8-bits", {.pattern = 400, .text = 1000}},
    {"kmp-stale-state", {.cases = true}},
    {"horspool-hangs", {}},
    {"horspool-default-too-long", {}},
    {"horspool-keeps-leftmost", {.letters = 3}},
    {"horspool-omits-first-letter", {.letters = 3}},
    {"horspool-alphabet-one-short", {.letters = 3}},
    {"horspool-shifts-by-mismatch", {.letters = 3}},
    {"horspool-shifts-in-8-bits", {.pattern = 256, .text = 600, .letters = 5, .cases = true}},
    {"boyer-moore-galil-stale", history},
    {"boyer-moore-galil-one-more", history},
    {"boyer-moore-farthest-suffix", nested_borders},
    {"boyer-moore-ignores-borders", nested_borders},
    {"boyer-moore-one-border", nested_borders},
    {"shift-and-31-bits", {.pattern = 32, .letters = 1}},
    {"shift-and-32-bits", {.pattern = 33, .letters = 1}},
    {"shift-and-63-bits", {.pattern = 64, .letters = 1}},
    {"shift-and-64-bits", {.pattern = 65, .letters = 1}},
    {"shift-and-always-carries", {.pattern = 65}},
    {"shift-and-stale-masks", {.cases = true}},
    {"shift-and-letters-collide", {}},
    {"hash-sum-of-letters", {}},
    {"hash-41-mod-10007", {.pattern = 30, .text = 100, .collision = true}},
    {"hash-31-mod-1e9-7", hash_of_32_bits},
    {"hash-256-mod-1e9-9", hash_of_32_bits},
    {"hash-33-in-32-bits", hash_of_32_bits},
    {"hash-26-in-64-bits", {.pattern = 65}},
    {"hash-131-in-64-bits", hash_of_64_letters},
    {"hash-checked-with-less", hash_of_64_letters},
    {"hash-checked-with-greater", hash_of_64_letters},
    {"hash-checked-by-halves", hash_of_64_letters},
    {"hash-1000003-in-64-bits", {.pattern = 1025, .collision = true}},
    {"two-way-stale-memory", history},
    {"two-way-stale-if-long", long_history},
    {"two-way-stale-in-long-text", {.pattern = 12, .text = 5000, .letters = 3}},
    {"two-way-one-order", lone_match},
    {"two-way-period-overlooked", lone_match},
    {"two-way-long-taken-periodic", long_history},
    {"two-way-gap-too-long", long_history},
    {"two-way-memory-past-the-cut", lone_match},
    {"vector-pair-split-by-block", lone_match},
    {"vector-fifth-unchecked", lone_match},
    {"vector-checks-whole-words", {.pattern = 20}},
    {"vector-letter-in-16-bits", {.answer = position, .pattern = 1, .text = 65'537}},
    {"vector-triple-in-8-bits", {.answer = position, .text = 300, .cases = true}},
    {"vector-long-in-12-bits", {.answer = position, .pattern = 66, .text = 4300, .cases = true}},
    {"vector-tail-of-1-dropped", lone_match},
    {"vector-mask-dropped", lone_match},
    {"vector-next-lane-dropped", lone_match},
    {"word-rest-too-short", {.cyclic = false, .cases = true}},
    {"word-last-window-skipped", lone_match},
    {"word-keeps-a-fourth-letter", lone_match},
    {"pairs-omit-the-first", lone_match},
    {"pairs-skip-all-after-a-try", lone_match},
    {"pairs-in-8-bits", {.pattern = 257}},
    {"pairs-trust-the-hash", {.text = 100, .letters = 26, .consecutive = true, .cases = true}},
    {"bloom-omits-last-letter", lone_match},
    {"bloom-gap-to-leftmost", lone_match},
    {"bloom-skips-far-after-a-try", lone_match},
});

}  // namespace

std::span<const Fault> ring_faults() { return ring; }

std::span<const Fault> algorithm_faults() { return algorithms; }

bool met(const Needs& needs, const Setup& setup) {
  const Rules& rules = setup.rules;
  const Bounds& bounds = setup.bounds;
  // Many hashes share a few cases only if there are letters and room enough.
  const bool is_cramped = longest_run(bounds.alphabet).size() < 26 || bounds.max_text < 10'000;
  if ((needs.cases && setup.is_single()) ||
      (needs.collision && (setup.allows_hashing || (setup.is_single() && is_cramped))) ||
      (needs.everywhere && rules.answer == AnswerKind::all &&
       bounds.max_text > setup.most_positions()))
    return false;
  const AnswerKind answer = std::min(rules.answer, count);
  const std::size_t letters =
      needs.consecutive ? longest_run(bounds.alphabet).size() : bounds.alphabet.size();
  return needs.cyclic.value_or(rules.cyclic) == rules.cyclic &&
         needs.reversible.value_or(rules.reversible) == rules.reversible &&
         needs.answer.value_or(answer) == answer &&
         needs.pattern <= std::min(bounds.max_pattern, bounds.max_text) &&
         needs.laps <= (rules.cyclic ? bounds.max_pattern : 0) && needs.text <= bounds.max_text &&
         needs.letters <= letters &&
         (!needs.longest || rules.cyclic || bounds.max_pattern <= bounds.max_text);
}

}  // namespace pedra::testsets
