#include "rules.h"

#include <algorithm>

#include "algorithms/kmp.h"
#include "ring/passes.h"

namespace pedra {

std::vector<std::string> Case::patterns() const {
  std::vector<std::string> all = {pattern};
  all.insert(all.end(), more_patterns.begin(), more_patterns.end());
  return all;
}

void Case::set_patterns(std::vector<std::string> all) {
  pattern = std::move(all.at(0));
  all.erase(all.begin());
  more_patterns = std::move(all);
}

std::size_t Case::pattern_letters() const {
  std::size_t letters = pattern.size();
  for (const std::string& other : more_patterns) letters += other.size();
  return letters;
}

bool matches_at(const Rules& rules, std::string_view pattern, std::string_view text, Match match) {
  const std::size_t n = text.size();
  const bool forward = match.direction == Direction::forward;
  if (pattern.empty() || match.position < 1 || match.position > n) return false;
  if (!forward && !rules.reversible) return false;

  std::size_t index = match.position - 1;
  const std::size_t room = forward ? n - index : index + 1;
  if (!rules.cyclic && pattern.size() > room) return false;
  for (const char letter : pattern) {
    if (letter != text[index]) return false;
    index = (forward ? index + 1 : index + n - 1) % n;
  }
  return true;
}

std::vector<Match> all_matches(const Rules& rules, std::string_view pattern,
                               std::string_view text) {
  std::vector<Match> matches;
  if (pattern.empty() || text.empty()) return matches;
  const auto collect = [&](Direction direction) {
    const Pass pass = ring::make_pass(rules, pattern, text, direction);
    const auto keep = [&](std::size_t window) {
      matches.push_back(pass.match_at(window));
      return true;
    };
    textbook::Unobserved observer;
    textbook::kmp(pass.pattern, pass.text, keep, observer);
  };
  collect(Direction::forward);
  const std::ptrdiff_t forward_count = std::ssize(matches);
  if (rules.reversible) collect(Direction::backward);
  std::inplace_merge(matches.begin(), matches.begin() + forward_count, matches.end());
  return matches;
}

}  // namespace pedra
