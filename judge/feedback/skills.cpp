#include "skills.h"

#include <algorithm>
#include <bit>

namespace pedra::judge {

std::size_t index_along(Match match, std::size_t step, std::size_t text_size) {
  step %= text_size;
  const std::size_t offset = match.direction == Direction::forward ? step : text_size - step;
  return (match.position - 1 + offset) % text_size;
}

Skills skills_of(Match match, const Case& item) {
  const std::size_t m = item.pattern.size();
  const std::size_t n = item.text.size();
  const bool backward = match.direction == Direction::backward;
  const bool crosses = backward ? match.position < m : match.position - 1 + m > n;
  return (backward ? backward_skill : 0) | (crosses ? seam_skill : 0) | (m > n ? laps_skill : 0);
}

std::optional<Match> easiest_match(const Rules& rules, const Case& item) {
  const std::vector<Match> matches = all_matches(rules, item.pattern, item.text);
  if (matches.empty()) return std::nullopt;
  return *std::ranges::min_element(matches, {},
                                   [&](Match match) { return skills_of(match, item); });
}

Skills skills_of(const Rules& rules, const Case& item, Symptom symptom) {
  if (!is_of_one_line(symptom) || symptom == Symptom::malformed || symptom == Symptom::wrong_tie) {
    return 0;
  }
  if (symptom == Symptom::false_match)
    return item.pattern.size() > item.text.size() ? laps_skill : 0;
  if (symptom == Symptom::missed) {
    const auto match = easiest_match(rules, item);
    return match ? skills_of(*match, item) : 0;
  }
  // A wrong number may come from any of the matches.
  Skills skills = 0;
  for (const Match match : all_matches(rules, item.pattern, item.text)) {
    skills |= skills_of(match, item);
  }
  return skills;
}

Simplicity simplicity_of(const Rules& rules, Case item, Symptom symptom) {
  constexpr std::size_t read_at_a_glance = 12;
  const std::size_t letters = item.pattern.size() + item.text.size();
  std::size_t changes = 0;
  for (const std::string* word : {&item.pattern, &item.text}) {
    for (std::size_t i = 1; i < word->size() && letters > read_at_a_glance; ++i) {
      if ((*word)[i] != (*word)[i - 1]) ++changes;
    }
  }
  const Skills skills = skills_of(rules, item, symptom);
  return {std::popcount(skills), letters, changes, std::move(item), skills};
}

}  // namespace pedra::judge
