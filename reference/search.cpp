// The searches of solve.h.
#include <numeric>

#include "algorithms/search.h"
#include "fast/search.h"
#include "many/aho_corasick.h"
#include "many/prefixes.h"
#include "near/near.h"
#include "notes/notes.h"
#include "ring/passes.h"
#include "ring/placement.h"
#include "solve.h"

namespace pedra {
namespace {

// Under AnswerKind::all, the positions are added to `all`, in any order.
inline fast::Result exact_search(const Rules& rules, std::string_view pattern,
                                 std::string_view text, Algorithm algorithm, Positions* all) {
  if (algorithm == Algorithm::automatic)
    return fast::search(rules, pattern, text, fast::best_kernels(), all);
  const auto search = [algorithm](const Pass& pass, const textbook::Found& found) {
    textbook::Unobserved observer;
    textbook::search(algorithm, pass.pattern, pass.text, found, observer);
  };
  return {ring::solve_by_passes(rules, pattern, text, search, all)};
}

// Returns the letters verified, as in fast::Result.
inline std::size_t search_exactly(const Rules& rules, std::string_view pattern,
                                  std::string_view text, Algorithm algorithm, Found& found) {
  found.positions.clear();
  const auto [answer, verified] = exact_search(rules, pattern, text, algorithm, &found.positions);
  found.count = answer;
  if (rules.answer == AnswerKind::position && answer > 0) {
    found.count = 1;
    found.positions.push_back(answer);
  }
  if (rules.answer == AnswerKind::all && !std::ranges::is_sorted(found.positions))
    std::ranges::sort(found.positions);
  return verified;
}

// From all the positions.
Found as_asked(AnswerKind kind, Positions positions) {
  const std::size_t count = positions.size();
  if (kind != AnswerKind::all) positions.resize(kind == AnswerKind::position && count > 0 ? 1 : 0);
  return {kind >= AnswerKind::count || count == 0 ? count : 1, std::move(positions)};
}

// Notes have been turned into what is compared.
void search_one(const Rules& rules, const Case& item, std::string_view pattern,
                std::string_view text, Algorithm algorithm, Found& found) {
  if (rules.edits > 0) {
    found = as_asked(rules.answer, near::with_edits(pattern, text, item.errors));
  } else if (!rules.is_exact()) {
    const auto wildcard = item.wildcard == 0 ? std::nullopt : std::optional(item.wildcard);
    found = as_asked(rules.answer, near::with_mismatches(pattern, text, item.errors, wildcard));
  } else if (rules.transposed && pattern.empty()) {
    // One note has no steps, and matches at every note.
    Positions everywhere(text.size() + 1);
    std::iota(everywhere.begin(), everywhere.end(), 1);
    found = as_asked(rules.answer, std::move(everywhere));
  } else if (rules.is_simple()) {
    search_exactly(rules, pattern, text, algorithm, found);
  } else {
    search_exactly({false, false, rules.answer}, pattern, text, algorithm, found);
  }
}

Found search_words(const Rules& rules, const Case& item, std::string_view pattern,
                   std::string_view text, Algorithm algorithm) {
  Found found;
  if (rules.notes) {
    search_one(rules, item, notes::compared(pattern, rules.transposed),
               notes::compared(text, rules.transposed), algorithm, found);
  } else {
    search_one(rules, item, pattern, text, algorithm, found);
  }
  return found;
}

// For most cases an automaton takes longer to build than these searches take. They give up, and
// return false, once they have spent about what it would. Costs are in rough nanoseconds.
bool search_without_automaton(AnswerKind kind, const Case& item, std::vector<Found>& results) {
  const std::size_t n = item.text.size();
  const std::size_t one_search = 16 + n / 32;
  auto budget = static_cast<std::ptrdiff_t>(3 * n + 32 * item.pattern_letters());
  const bool by_prefixes = results.size() * one_search > n;
  for (Found& found : results) found.positions.clear();
  if (by_prefixes) many::search_by_prefixes(item, results, budget);
  for (std::size_t i = 0; i < results.size() && budget >= 0; ++i) {
    const std::string& pattern = item.pattern_at(i);
    if (by_prefixes && pattern.size() >= many::kShortestPrefix) {
      results[i] = as_asked(kind, std::move(results[i].positions));
    } else {
      const std::size_t verified = search_exactly({false, false, kind}, pattern, item.text,
                                                  Algorithm::automatic, results[i]);
      budget -= static_cast<std::ptrdiff_t>(one_search + verified);
    }
  }
  return budget >= 0;
}

void search_together(AnswerKind kind, const Case& item, std::vector<Found>& results) {
  const many::AhoCorasick automaton(item.patterns());
  if (kind == AnswerKind::count) {
    for (std::size_t i = 0; const std::size_t count : automaton.counts(item.text))
      results[i++] = {count};
  } else if (kind == AnswerKind::all) {
    for (std::size_t i = 0; Positions & positions : automaton.positions(item.text))
      results[i++] = as_asked(kind, std::move(positions));
  } else {
    for (std::size_t i = 0; const std::size_t first : automaton.first_positions(item.text))
      results[i++] = as_asked(kind, Positions(first == 0 ? 0 : 1, first));
  }
}

}  // namespace

Answer solve(const Rules& rules, std::string_view pattern, std::string_view text,
             Algorithm algorithm) {
  if (rules.is_simple()) return exact_search(rules, pattern, text, algorithm, nullptr).answer;
  if (pattern.empty() || text.empty()) return 0;
  const Found found =
      search_words(rules, {{}, {}, rules.errors(), rules.wildcard}, pattern, text, algorithm);
  return rules.answer == AnswerKind::position && found.count > 0 ? found.positions[0] : found.count;
}

void search(const Rules& rules, const Case& item, std::vector<Found>& results,
            Algorithm algorithm) {
  results.resize(item.pattern_count());
  if (rules.is_simple() && results.size() == 1) {
    search_exactly(rules, item.pattern, item.text, algorithm, results.front());
  } else if (rules.notes) {
    const std::string text = notes::compared(item.text, rules.transposed);
    for (std::size_t i = 0; i < results.size(); ++i) {
      search_one(rules, item, notes::compared(item.pattern_at(i), rules.transposed), text,
                 algorithm, results[i]);
    }
  } else if (results.size() > 1 && rules.is_exact() && algorithm == Algorithm::automatic) {
    if (!search_without_automaton(rules.answer, item, results))
      search_together(rules.answer, item, results);
  } else {
    for (std::size_t i = 0; i < results.size(); ++i)
      search_one(rules, item, item.pattern_at(i), item.text, algorithm, results[i]);
  }
}

Positions positions_of(Rules rules, const Case& item, std::size_t pattern, Algorithm algorithm) {
  rules.answer = AnswerKind::all;
  return search_words(rules, item, item.pattern_at(pattern), item.text, algorithm).positions;
}

bool is_position(const Rules& rules, const Case& item, std::size_t pattern, std::size_t position) {
  const std::string& word = item.pattern_at(pattern);
  if (rules.is_simple()) {
    return std::ranges::any_of(ring::both_directions, [&](Direction direction) {
      return matches_at(rules, word, item.text, {position, direction});
    });
  }
  if (position < 1 || position > item.text.size()) return false;
  const std::size_t reach = word.size() + (rules.edits > 0 ? item.errors : 0);
  const std::size_t start = position - (rules.edits > 0 ? std::min(position, reach) : 1);
  const Case window{word, item.text.substr(start, reach), item.errors, item.wildcard};
  return std::ranges::binary_search(positions_of(rules, window, 0, Algorithm::kmp),
                                    position - start);
}

}  // namespace pedra
