#include "query.h"

#include <numeric>

#include "../algorithms/search.h"
#include "../many/aho_corasick.h"
#include "../near/near.h"
#include "../notes/notes.h"
#include "../ring/passes.h"
#include "../ring/placement.h"

namespace pedra::query {
namespace {

Positions exact_positions(const Rules& rules, std::string_view pattern, std::string_view text,
                          Algorithm algorithm) {
  Positions found;
  for (const Direction direction : ring::both_directions) {
    if (direction == Direction::backward && !rules.reversible) break;
    const Pass pass = ring::make_pass(rules, pattern, text, direction);
    const std::ptrdiff_t before = std::ssize(found);
    const auto keep = [&](std::size_t window) {
      found.push_back(pass.match_at(window).position);
      return true;
    };
    textbook::Unobserved observer;
    textbook::search(algorithm == Algorithm::automatic ? Algorithm::kmp : algorithm, pass.pattern,
                     pass.text, keep, observer);
    std::inplace_merge(found.begin(), found.begin() + before, found.end());
  }
  found.erase(std::unique(found.begin(), found.end()), found.end());
  return found;
}

// Both words are as `compared` gives them.
Positions positions_in(const Question& question, const Query& query, std::string_view pattern,
                       std::string_view text, Algorithm algorithm) {
  if (question.edits > 0) return near::with_edits(pattern, text, query.errors);
  if (!question.is_exact()) {
    const auto wildcard = query.wildcard == 0 ? std::nullopt : std::optional(query.wildcard);
    return near::with_mismatches(pattern, text, query.errors, wildcard);
  }
  // One note has no steps, and matches at every note.
  Positions everywhere(pattern.empty() ? text.size() + 1 : 0);
  std::iota(everywhere.begin(), everywhere.end(), 1);
  if (pattern.empty() || text.empty()) return everywhere;
  return exact_positions(question.rules(), pattern, text, algorithm);
}

std::vector<Found> search_together(Wanted wanted, const std::vector<std::string>& patterns,
                                   std::string_view text) {
  const many::AhoCorasick automaton(patterns);
  std::vector<Found> all(patterns.size());
  if (wanted == Wanted::all) {
    for (std::size_t i = 0; Positions & positions : automaton.positions(text))
      all[i++] = {positions.size(), std::move(positions)};
    return all;
  }
  const std::vector<std::size_t> counts = automaton.counts(text);
  const std::vector<std::size_t> firsts = automaton.first_positions(text);
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (counts[i] > 0) all[i] = {counts[i], {firsts[i]}};
  }
  return all;
}

}  // namespace

std::string compared(const Question& question, std::string_view word) {
  if (!question.notes) return std::string(word);
  const std::string pitches = notes::pitches_of(word);
  return question.transposed ? notes::steps_of(pitches) : pitches;
}

Positions positions_of(const Question& question, const Query& query, std::size_t pattern,
                       Algorithm algorithm) {
  return positions_in(question, query, compared(question, query.patterns[pattern]),
                      compared(question, query.text), algorithm);
}

std::vector<Found> search(const Question& question, const Query& query, Algorithm algorithm) {
  if (query.patterns.size() > 1 && question.is_exact() && !question.notes &&
      algorithm == Algorithm::automatic)
    return search_together(question.wanted, query.patterns, query.text);
  const std::string text = compared(question, query.text);
  std::vector<Found> all;
  for (const std::string& pattern : query.patterns) {
    Positions positions =
        positions_in(question, query, compared(question, pattern), text, algorithm);
    const std::size_t count = positions.size();
    if (question.wanted != Wanted::all && count > 0) positions = {positions.front()};
    if (question.wanted == Wanted::position && question.reversible && count > 1)
      positions = {solve(question.rules(), pattern, text, Algorithm::kmp)};
    all.push_back({count, std::move(positions)});
  }
  return all;
}

bool is_position(const Question& question, const Query& query, std::size_t pattern,
                 std::size_t position) {
  const std::string& word = query.patterns[pattern];
  const std::string_view text = query.text;
  if (question.on_a_ring()) {
    return std::ranges::any_of(ring::both_directions, [&](Direction direction) {
      return matches_at(question.rules(), word, text, {position, direction});
    });
  }
  if (position < 1 || position > text.size()) return false;
  const std::size_t reach = word.size() + (question.edits > 0 ? query.errors : 0);
  const std::size_t start = position - (question.edits > 0 ? std::min(position, reach) : 1);
  const Positions found =
      positions_in(question, query, compared(question, word),
                   compared(question, text.substr(start, reach)), Algorithm::kmp);
  return std::ranges::binary_search(found, position - start);
}

}  // namespace pedra::query
