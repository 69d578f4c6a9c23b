#include "drawing.h"

#include <algorithm>

#include "judge/basics/text/printable.h"
#include "reference/solve.h"
#include "skills.h"

namespace pedra::judge::matching {
namespace {

Text shortened(const std::string& word) {
  constexpr std::size_t longest = 24;
  return word.size() <= longest ? verbatim(word)
                                : tr("{} ({} letters)", abridge(word, 15), word.size());
}

Text describe_match(Match match, const Case& item, std::size_t base) {
  const std::size_t at = match.position - 1 + base;
  const std::size_t n = item.text.size();
  const std::size_t turns = (item.pattern.size() + n - 1) / n;
  switch (kind_of(match, item)) {
    case MatchKind::plain:
      return tr("The match starts at {} and reads forwards.", at);
    case MatchKind::backward:
      return tr("The match starts at {} and reads backwards.", at);
    case MatchKind::seam:
      return tr("The match starts at {} and reads forwards, over the end ({}, then {}).", at,
                n - 1 + base, base);
    case MatchKind::backward_seam:
      return tr("The match starts at {} and reads backwards, over the end ({}, then {}).", at, base,
                n - 1 + base);
    case MatchKind::laps:
      return tr("The match starts at {} and reads forwards, passing there {} times.", at, turns);
    default:
      return tr("The match starts at {} and reads backwards, passing there {} times.", at, turns);
  }
}

}  // namespace

std::optional<Match> match_to_draw(const Rules& rules, const Case& item, Symptom symptom) {
  if (symptom >= Symptom::malformed) return std::nullopt;
  const std::vector<Match> matches = all_matches(rules, item.pattern, item.text);
  if (symptom == missed || matches.empty()) return easiest_match(rules, item);
  if (symptom == wrong_tie) {
    return *std::ranges::find(matches, solve(rules, item.pattern, item.text), &Match::position);
  }
  return *std::ranges::max_element(matches, {}, [&](Match match) { return kind_of(match, item); });
}

Illustration illustration_of(const Rules& rules, const Case& item, std::optional<Match> match,
                             std::size_t base) {
  const std::string svg = draw_ring(item, match, rules.cyclic, base);
  if (!match) return {.svg = svg};
  return {rules.answer == AnswerKind::count ? Text() : describe_match(*match, item, base),
          draw_match(glyphs_of_ascii(item.pattern), glyphs_of_ascii(item.text), *match, base),
          svg,
          {{"position", std::to_string(match->position - 1 + base)},
           {"direction", match->direction == Direction::forward ? "forward" : "backward"}}};
}

Illustration MatchingTask::illustrate(const TestCase& failing, Symptom symptom) const {
  const Case item = case_in(failing);
  return illustration_of(rules, item, match_to_draw(rules, item, symptom));
}

Text MatchingTask::describe(const TestCase& item) const {
  return tr("pattern {}, text {}", shortened(item[pattern_field]), shortened(item[text_field]));
}

Details MatchingTask::details_of(const TestCase& item) const {
  return {{"pattern", item[pattern_field]}, {"text", item[text_field]}};
}

}  // namespace pedra::judge::matching
