// The grammar of one line of an input file, and what is wrong with a line that breaks it.
#pragma once

#include <cstddef>
#include <string_view>

#include "../cases.h"
#include "alphabet.h"
#include "decoder.h"

namespace pedra::input {

// The longest start of a line that has the form: blanks, word, blanks, word, blanks.
// The line is well formed if it ends there. Either word may be empty.
struct Words {
  std::string_view pattern;
  std::string_view text;
  std::size_t size = 0;  // in bytes, with the blanks
};

Words scan_words(std::string_view bytes, const Alphabet& alphabet, Encoding encoding);

// The remaining functions take one line in UTF-8, without its end.

bool is_blank(std::string_view line);

// Throws InputError unless the line is one whole number.
std::size_t parse_count(std::string_view line, std::size_t line_number);

// The leftmost fault of a line that is neither blank nor a valid case.
InputError diagnose(std::string_view line, std::size_t line_number, const Bounds& bounds);

}  // namespace pedra::input
