// The words on which string algorithms go wrong, or work hardest, whatever they compute.
#pragma once

#include "draft.h"

namespace pedra::testsets {

enum class Word {
  one_letter,
  odd_first,  // the same but for one letter
  odd_middle,
  odd_last,
  alternating,
  fibonacci,        // has the most borders and repetitions
  thue_morse,       // has the hash of its complement, modulo 2^64
  thue_morse_twin,  // that complement
  zimin,            // abacaba: palindromes and borders inside one another
};

// Of the first of these letters.
std::string word_of(Word word, std::string_view letters, std::size_t length);

// These take their shape and their few letters at random.
std::string repetitive_word(Draft& draft, std::size_t length);
std::string palindromic_word(Draft& draft, std::size_t length);
std::string random_word(Draft& draft, std::size_t length);

// A piece or a rotation of the word, as it is or slightly spoilt.
std::string relative_of(Draft& draft, const std::string& word, std::size_t length);

}  // namespace pedra::testsets
