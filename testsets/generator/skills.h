// What a case asks of a program. The groups are sorted by it, and shrinking never adds to it.
#pragma once

#include "reference/solve.h"
#include "test_set.h"

namespace pedra::testsets {

using Skills = unsigned;

namespace skill {

inline constexpr Skills long_pattern = 1U << 0;
inline constexpr Skills long_text = 1U << 1;
inline constexpr Skills many_patterns = 1U << 2;  // more than `few_patterns`
inline constexpr Skills sizes = long_pattern | long_text | many_patterns;

inline constexpr Skills several = 1U << 3;      // a pattern matches more than once
inline constexpr Skills overlapping = 1U << 4;  // and those matches share letters
inline constexpr Skills longer = 1U << 5;       // a pattern is longer than the text
inline constexpr Skills anywhere = 1U << 6;     // a pattern matches whatever the letters
inline constexpr Skills symbols = 1U << 7;      // in prose, a letter outside a-z
inline constexpr Skills spaces = 1U << 8;
inline constexpr Skills wildcards = 1U << 9;

inline constexpr Skills two_patterns = 1U << 10;
inline constexpr Skills nested = 1U << 11;     // one pattern lies inside another
inline constexpr Skills duplicate = 1U << 12;  // or equals it

inline constexpr Skills shifted = 1U << 13;  // a melody matches in another key
inline constexpr Skills wraps = 1U << 14;    // and only if its steps are taken modulo 12
inline constexpr Skills flats = 1U << 15;
inline constexpr Skills rare_notes = 1U << 16;  // E#, B#, Cb or Fb

// On a ring, each kind of match is a skill of its own.
constexpr Skills of_kind(ring::MatchKind kind) { return 1U << (20 + bits_of(kind)); }
inline constexpr Skills any_kind = 0xFFU << 20;

inline constexpr Skills only_spaces = 1U << 17;  // in a word, which a reader cannot see

// These two are only ever ruled out.
inline constexpr Skills prefix = 1U << 18;      // one pattern starts a longer one
inline constexpr Skills many_cases = 1U << 19;  // a file has more than `few_cases`

// Those that take a search to see.
inline constexpr Skills of_matches = several | overlapping | shifted | wraps | any_kind;

}  // namespace skill

// Fits a signed 32-bit mask with a bit to spare.
inline constexpr std::size_t short_pattern = 30;

// The smallest text buffer and the smallest array of cases seen in real programs.
inline constexpr std::size_t short_text = 100;
inline constexpr std::size_t few_cases = 100;

inline constexpr std::size_t few_patterns = 10;

// Up to these lengths a word is short. They leave room for the errors that are allowed.
std::size_t short_pattern_in(const Rules& rules);
std::size_t short_text_in(const Rules& rules);

// Skills that are not `of_interest` may be left out, which can save a search. A case of many
// patterns is large already, and is taken to need everything without being looked into.
Skills skills_of(const Setup& setup, const Case& item, Skills of_interest = ~0U);

// Each pattern's, with those of the text, however many there are. Of two that clash, the inner or
// the later one has the skill.
std::vector<Skills> skills_by_pattern(const Setup& setup, const Case& item, Skills of_interest);

std::vector<std::size_t> match_counts(Rules rules, const Case& item);  // of each pattern
bool is_any_found(const Rules& rules, const Case& item);

// Where the pattern's steps are in the text's if neither is taken modulo 12, and the scale starts
// at the pitch `lowest`.
Positions unwrapped_positions(const Case& item, std::size_t pattern, int lowest = 0);

// Whether it has no empty word, and nothing past the limits.
bool is_within_limits(const Setup& setup, const Case& item);

// The same case with `change` applied to every letter but the patterns' wildcards.
template <class Change>
Case with_letters(Case item, const Change& change) {
  for (char& letter : item.text) letter = change(letter);
  for (std::size_t i = 0; i < item.pattern_count(); ++i) {
    for (char& letter : item.pattern_at(i))
      letter = letter == item.wildcard ? letter : change(letter);
  }
  return item;
}

}  // namespace pedra::testsets
