// What a case asks of a program, and which of two failing cases makes the better lesson.
#pragma once

#include <optional>

#include "reference/rules.h"
#include "symptom.h"

namespace pedra::judge {

// A set of bits. Laps include the seam.
using Skills = unsigned;
inline constexpr Skills backward_skill = 1;
inline constexpr Skills seam_skill = 2;
inline constexpr Skills laps_skill = 4 | seam_skill;

inline bool within(Skills some, Skills all) { return (some & ~all) == 0; }

// The index in the text, from 0, that the pattern's letter `step` lies on.
std::size_t index_along(Match match, std::size_t step, std::size_t text_size);

Skills skills_of(Match match, const Case& item);

// The match that asks least. A program that prints N has missed even this one.
std::optional<Match> easiest_match(const Rules& rules, const Case& item);

// What a failure with this symptom may be put down to.
Skills skills_of(const Rules& rules, const Case& item, Symptom symptom);

// Fewer skills first, so that whatever remains after shrinking is needed to fail; then fewer
// letters; then, for long cases, fewer changes of letter; then the alphabet's order.
struct Simplicity {
  int skill_count;
  std::size_t letters;
  std::size_t changes;
  Case item;
  Skills skills;
  friend auto operator<=>(const Simplicity&, const Simplicity&) = default;
};

Simplicity simplicity_of(const Rules& rules, Case item, Symptom symptom);

}  // namespace pedra::judge
