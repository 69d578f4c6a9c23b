#include "oracle.h"

#include <algorithm>
#include <numeric>

namespace pedra {
namespace {

// Raw pointers, because the tests are built without optimisation.
bool reads_as(const char* p, long m, const char* t, long n, long i, long step, bool cyclic) {
  for (long j = 0; j < m; ++j) {
    const long index = i - 1 + step * j;
    if (!cyclic && (index < 0 || index >= n)) return false;
    if (p[j] != t[(index % n + n) % n]) return false;
  }
  return true;
}

Answer defined_answer(const Rules& rules, const std::vector<Match>& matches) {
  if (matches.empty()) return 0;
  if (rules.answer == AnswerKind::presence) return 1;
  if (rules.answer == AnswerKind::count) {
    Answer positions = 1;
    for (std::size_t i = 1; i < matches.size(); ++i) {
      if (matches[i].position != matches[i - 1].position) ++positions;
    }
    return positions;
  }
  if (rules.ties == Ties::forward_first) {
    const auto forward = std::find_if(matches.begin(), matches.end(), [](const Match& match) {
      return match.direction == Direction::forward;
    });
    if (forward != matches.end()) return forward->position;
  }
  return matches.front().position;
}

testing::AssertionResult agrees_on_every_answer(Rules rules, const Case& one,
                                                const Solver& solver) {
  const std::vector<Match> matches = defined_matches(rules, one);
  for (const AnswerKind answer : {AnswerKind::position, AnswerKind::presence, AnswerKind::count}) {
    for (const Ties ties : {Ties::any, Ties::first, Ties::forward_first}) {
      rules.answer = answer;
      rules.ties = ties;
      const Answer expected = defined_answer(rules, matches);
      const Answer got = solver(rules);
      if (got == expected) continue;
      return testing::AssertionFailure()
             << "got " << got << " for " << expected << " with cyclic " << rules.cyclic
             << ", reversible " << rules.reversible << ", answer " << static_cast<int>(answer)
             << ", ties " << static_cast<int>(ties) << " on " << testing::PrintToString(one.pattern)
             << " in " << testing::PrintToString(one.text);
    }
  }
  return testing::AssertionSuccess();
}

}  // namespace

std::vector<Match> defined_matches(const Rules& rules, const Case& one) {
  const char* const p = one.pattern.data();
  const char* const t = one.text.data();
  const long m = std::ssize(one.pattern);
  const long n = std::ssize(one.text);
  std::vector<Match> matches;
  for (long i = 1; i <= n; ++i) {
    const auto position = static_cast<std::size_t>(i);
    if (reads_as(p, m, t, n, i, +1, rules.cyclic)) {
      matches.push_back({position, Direction::forward});
    }
    if (rules.reversible && reads_as(p, m, t, n, i, -1, rules.cyclic)) {
      matches.push_back({position, Direction::backward});
    }
  }
  return matches;
}

testing::AssertionResult agrees_with_definition(const Case& one, const Solver& solver) {
  for (const bool cyclic : {false, true}) {
    for (const bool reversible : {false, true}) {
      testing::AssertionResult result = agrees_on_every_answer({cyclic, reversible}, one, solver);
      if (!result) return result;
    }
  }
  return testing::AssertionSuccess();
}

std::vector<std::size_t> ends_by_table(std::string_view pattern, std::string_view text,
                                       std::size_t most) {
  std::vector<std::size_t> column(pattern.size() + 1);
  std::iota(column.begin(), column.end(), 0);
  std::vector<std::size_t> found;
  for (std::size_t j = 1; j <= text.size(); ++j) {
    std::size_t diagonal = 0;
    for (std::size_t i = 1; i <= pattern.size(); ++i) {
      const std::size_t left = column[i];
      const std::size_t substitution = pattern[i - 1] == text[j - 1] ? 0 : 1;
      column[i] = std::min({diagonal + substitution, left + 1, column[i - 1] + 1});
      diagonal = left;
    }
    if (column.back() <= most) found.push_back(j);
  }
  return found;
}

}  // namespace pedra
