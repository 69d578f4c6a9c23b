// Words that overlap themselves, and texts that make a search rely on those overlaps.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "draft.h"

namespace pedra::testsets {

// Such words cost a brute force the square of their length. This is past 8 bits.
inline constexpr std::size_t longest_overlap = 300;

// How far the word agrees with itself moved by `shift`, from the left or from the right.
std::size_t agreement(std::string_view word, std::size_t shift, bool from_left);

// A periodic, Fibonacci, nested or palindromic word, or one that is so but for a letter.
std::string self_overlapping(Draft& draft, std::string_view letters, std::size_t length);

// The pattern, begun inside a partial match of itself: a shift that is too long misses it.
std::string after_false_start(Draft& draft, const std::string& pattern);

}  // namespace pedra::testsets
