// The known program in known/search/.
#include "embedded/known_files.h"
#include "generator/skills.h"
#include "known.h"

namespace pedra::testsets {
namespace {

struct Variant {
  std::string_view name;
  bool applies = false;  // for a fault, whether it can change an answer
  bool right = false;
};

// What the faults need in order to show.
struct Traits {
  const Setup& setup;
  const Rules& rules = setup.rules;
  const std::size_t k = rules.errors();
  const std::size_t text = setup.bounds.max_text;
  const std::size_t pattern =
      std::min({setup.bounds.max_pattern, text, rules.max_total > 0 ? rules.max_total : text});
  const std::size_t letters = setup.bounds.alphabet.size();
  // Room for a few partial matches, and for letters that rule a match out.
  const bool roomy = pattern >= 12 + 4 * k && text >= 40 + 8 * k && letters >= 4;

  const bool positions = rules.answer == AnswerKind::position || rules.answer == AnswerKind::all;
  const bool counts = rules.answer >= AnswerKind::count;
  const bool exact = roomy && rules.is_exact();
  const bool prose = roomy && setup.bounds.has_spaces();
  const bool notes = roomy && rules.notes;
  const bool transposed = roomy && rules.transposed;
  const bool errors = roomy && k > 0;
  const bool edits = roomy && rules.edits > 0;
  const bool mismatches = roomy && rules.mismatches > 0;
  const bool wildcards = roomy && rules.wildcard != 0;
  const bool automaton = rules.max_patterns > 1 && rules.is_exact() && !rules.notes;
  const bool many = roomy && automaton && rules.max_patterns >= 4;
};

std::vector<Variant> right_variants(const Traits& has) {
  return {{"plain-search", true, true},
          {"z-algorithm", has.rules.is_exact(), true},
          {"votes", !has.rules.is_exact() && has.rules.edits == 0, true},
          {"by-runs", has.rules.mismatches > 0 && has.rules.wildcard == 0, true},
          {"cut-off", has.rules.edits > 0, true}};
}

std::vector<Variant> common_faults(const Traits& has) {
  const Rules& rules = has.rules;
  const Setup& setup = has.setup;
  return {{"never-matches", true},
          {"quadratic", false},
          {"cases-up-to-1000", !has.setup.is_single() && has.roomy},
          {"first-match-only", has.roomy && has.counts},
          {"overlaps-skipped", has.roomy && has.counts},
          {"matches-up-to-1000",
           has.counts && std::min(has.text, has.setup.most_positions()) > 1100 + has.k},
          {"last-match-printed",
           has.roomy && rules.answer == AnswerKind::position && rules.ties != Ties::any},
          {"position-one-too-large", has.roomy && has.positions},
          {"position-of-the-other-end", has.roomy && has.positions},
          {"position-in-16-bits", has.roomy && has.positions && has.text > 66'000},
          {"start-of-text-missed", has.roomy},
          {"end-of-text-missed", has.roomy},
          {"equal-lengths-refused", has.roomy},
          {"pattern-cut-to-the-text", has.roomy && !rules.notes},
          {"last-letter-unchecked", has.roomy},
          {"pattern-up-to-32", has.roomy && has.pattern > 32 + has.k},
          {"pattern-up-to-64", has.roomy && has.pattern > 64 + has.k},
          {"pattern-buffer-one-short", has.roomy && has.pattern == setup.bounds.max_pattern},
          {"text-up-to-1000", has.roomy && has.text > 1100},
          {"text-buffer-one-short", has.roomy},
          {"line-ends-at-a-space", has.prose},
          {"line-start-trimmed", has.prose && has.k == 0},
          {"line-end-trimmed", has.prose && has.k == 0},
          {"case-ignored", has.prose && has.k == 0},
          {"kmp-restarts", has.exact},
          {"kmp-falls-back-once", has.exact},
          {"kmp-table-falls-to-0", has.exact},
          {"z-trusts-past-its-box", has.exact},
          {"hash-is-a-sum", has.exact},
          {"free-pattern-refused", has.mismatches || has.wildcards || has.transposed}};
}

std::vector<Variant> faults_of_inexact_searches(const Traits& has) {
  const bool wildcard_is_a_letter =
      has.setup.bounds.alphabet.find(has.rules.wildcard) != std::string::npos;
  return {{"one-error-too-many", has.errors},
          {"one-error-too-few", has.errors},
          {"one-error-at-most", has.errors && has.k > 1},
          {"errors-not-read", has.errors && has.setup.errors_vary()},
          {"exactly-so-many-errors", has.mismatches || (has.edits && has.counts)},
          {"first-letter-must-match", has.mismatches},
          {"last-letter-must-match", has.mismatches},
          {"neighbours-count-once", has.mismatches},
          {"stops-at-the-last-error", has.mismatches},
          {"window-overhangs", has.mismatches || has.wildcards},
          {"wildcard-is-a-letter", has.wildcards},
          {"wildcard-not-read", has.wildcards && has.setup.wildcard_varies() && !has.prose},
          {"wildcard-not-first", has.wildcards && has.k == 0},
          {"wildcard-not-last", has.wildcards && has.k == 0},
          {"wildcard-run-unknown", has.wildcards},
          {"wildcard-in-the-text", has.wildcards && wildcard_is_a_letter},
          {"one-wildcard-only", has.wildcards},
          {"only-first-piece-checked", has.wildcards},
          {"no-insertions", has.edits},
          {"no-deletions", has.edits},
          {"substitution-costs-2", has.edits},
          {"swap-costs-1", has.edits},
          {"first-column-0", has.edits},
          {"first-column-full", has.edits},
          {"match-starts-the-text", has.edits},
          {"cut-off-too-early", has.edits},
          {"longer-pattern-refused", has.edits},
          {"neighbouring-ends-skipped", has.edits && has.counts},
          {"flats-ignored", has.notes},
          {"flat-raises", has.notes},
          {"rare-notes-unknown", has.notes},
          {"f-flat-unknown", has.notes},
          {"c-flat-is-c", has.notes},
          {"not-transposed", has.transposed},
          {"no-modulo-12", has.transposed},
          {"size-of-the-step-only", has.transposed},
          {"tritone-has-a-sign", has.transposed}};
}

// From "aho-corasick" on, the variants search with an automaton.
std::vector<Variant> variants_for_many_patterns(const Traits& has) {
  const Rules& rules = has.rules;
  const bool apart = has.many && !has.setup.is_merged();
  const bool may_be_full = rules.max_total == 0 || rules.max_total >= rules.max_patterns;
  return {{"patterns-up-to-256", has.roomy && rules.max_patterns > 256 && may_be_full},
          {"pattern-list-one-short", has.roomy && rules.max_patterns > few_patterns && may_be_full},
          {"union-keeps-repeats", has.many && has.setup.is_merged()},
          {"aho-corasick", has.automaton, true},
          {"search-restarts", has.many},
          {"search-falls-back-once", has.many},
          {"fallbacks-made-in-one-step", has.many},
          {"restarts-after-a-match", has.many},
          {"no-output-links", has.many},
          {"one-output-link", has.many},
          {"output-link-not-inherited", has.many},
          {"outputs-only-at-an-end", has.many},
          {"trie-stops-at-a-prefix", apart},
          {"only-leaves-end-patterns", has.many},
          {"repeated-pattern-lost", apart},
          {"trie-up-to-1000-nodes",
           has.many && rules.max_patterns > 1024 && has.text > 1000 && may_be_full}};
}

std::vector<Variant> all_variants(const Setup& setup) {
  std::vector<Variant> all;
  for (const auto part :
       {right_variants, common_faults, faults_of_inexact_searches, variants_for_many_patterns})
    std::ranges::copy(part({setup}), std::back_inserter(all));
  return all;
}

}  // namespace

KnownSource known_search(const Setup& setup, bool for_speed) {
  const Rules& rules = setup.rules;
  const std::vector<Variant> variants = all_variants(setup);
  std::vector<std::string_view> names;
  KnownSource source{for_speed ? "speed" : "search"};
  for (const Variant& variant : variants) {
    names.push_back(variant.name);
    if (variant.applies && !for_speed)
      source.variants.push_back({std::string(variant.name), variant.right});
  }
  if (for_speed) {
    const char* exact = rules.max_patterns > 1 && !rules.notes ? "aho-corasick" : "plain-search";
    source.variants = {{rules.is_exact() ? exact : "by-runs", true}};
    // Without optimisation, it then takes more than 10 s.
    if (quadratic_steps(setup) > 5'000'000'000) source.variants.push_back({"quadratic", false});
  }
  const auto number = [](auto value) { return std::to_string(static_cast<std::size_t>(value)); };
  source.files = {{"setup.h", setup_header({{"PRESENCE", number(AnswerKind::presence)},
                                            {"COUNT", number(AnswerKind::count)},
                                            {"ALL", number(AnswerKind::all)},
                                            {"WANTED", number(rules.answer)},
                                            {"MERGED", number(setup.is_merged())},
                                            {"NOTES", number(rules.notes)},
                                            {"TRANSPOSED", number(rules.transposed)},
                                            {"MISMATCHES", number(rules.mismatches)},
                                            {"EDITS", number(rules.edits)},
                                            {"WILDCARD", number(rules.wildcard)},
                                            {"MAX_PATTERNS", number(rules.max_patterns)},
                                            {"MAX_PATTERN", number(setup.bounds.max_pattern)},
                                            {"MAX_TEXT", number(setup.bounds.max_text)}},
                                           names)}};
  constexpr std::string_view folder = "search/";
  for (const auto& [path, content] : embedded::known_files()) {
    if (path.starts_with(folder))
      source.files.push_back({std::string(path.substr(folder.size())), std::string(content)});
  }
  return source;
}

}  // namespace pedra::testsets
