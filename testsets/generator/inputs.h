// Inputs for a task that Pedra cannot solve. Only their layout, sizes and promises are known.
#pragma once

#include "test_set.h"
#include "words.h"

namespace pedra::testsets {

inline constexpr std::string_view small_words_group = "small-words";

std::vector<std::string> input_group_names();

// Its tests have no answers, and the smallest come first. There are none if the group is dropped.
// For "sample", each is one to choose from.
Group generate_inputs(const Setup& setup, const std::string& group, std::uint64_t seed);

// Of the text, or of a pattern if there is no text.
std::size_t longest_word(const Setup& setup);

// Both ends included.
std::pair<std::size_t, std::size_t> range_of_k(const Setup& setup, const Case& item);

// Brings its k and its intervals within what its words allow.
void fit_numbers(const Setup& setup, Case& item);

// Like is_legal. No word starts or ends with a space, which a statement may not have meant.
bool is_legal_input(const Setup& setup, const Case& item);

// The legal ones with up to `letters` letters in all their words, from this alphabet. The shortest
// come first.
Cases every_small_case(const Setup& setup, std::string_view alphabet, std::size_t letters);

std::string plain_word(const Setup& setup, Word word, std::size_t length);

// Every part of it is in proportion to `size`, and within its limit up to the size `largest`.
Case scaled_case(const Setup& setup, Word text, Word pattern, std::size_t size,
                 std::size_t largest);

}  // namespace pedra::testsets
