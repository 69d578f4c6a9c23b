// What a case asks of a program. The groups are sorted by it, and shrinking never adds to it.
#pragma once

#include "reference/query/query.h"

namespace pedra::testsets::search {

using query::Query;
using query::Question;
using query::Wanted;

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

inline constexpr Skills seam = 1U << 17;
inline constexpr Skills backward = 1U << 18;

inline constexpr Skills only_spaces = 1U << 19;  // in a word, which a reader cannot see

}  // namespace skill

inline constexpr std::size_t few_patterns = 10;

// Up to these lengths a word is short. They leave room for the errors that are allowed.
std::size_t short_pattern_in(const Question& question);
std::size_t short_text_in(const Question& question);

Skills skills_of(const Question& question, const Query& query);

// Where the pattern's steps are in the text's if neither is taken modulo 12, and the scale starts
// at the pitch `lowest`.
query::Positions unwrapped_positions(const Query& query, std::size_t pattern, int lowest = 0);

// Whether it has a pattern, no empty word, and nothing past the question's limits.
bool is_valid(const Question& question, const Query& query);

std::size_t pattern_letters(const Query& query);

}  // namespace pedra::testsets::search
