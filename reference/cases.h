// Input files: a line with the number of cases, then one pattern and one text per line.
#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "rules.h"

namespace pedra {

// Why an input file was refused. The fields are data, so that a caller can word them.
class InputError : public std::runtime_error {
 public:
  enum class Cause {
    empty,             // no line at all
    bad_count,         // `found` is the first line, which is not a number of cases
    too_few_cases,     // `limit` were announced and `actual` follow
    too_many_cases,    // `line` is the first one past the `limit` announced
    missing_text,      // one word on the line
    extra_word,        // `found` is the third word
    bad_letter,        // `found` is the letter, in UTF-8, and `actual` its column
    pattern_too_long,  // more than `limit` letters
    text_too_long,     // more than `limit` letters
    line_too_long,     // more than `limit` bytes
  };

  InputError(Cause why, std::size_t at_line, std::string text = {}, std::size_t allowed = 0,
             std::size_t seen = 0);

  Cause cause;
  std::size_t line;   // from 1, empty lines included
  std::string found;  // at most 40 letters
  std::size_t limit;
  std::size_t actual;
};

// Fills the front of the buffer and returns how many bytes it wrote; 0 at the end.
using ByteSource = std::function<std::size_t(std::span<char>)>;
using CaseVisitor = std::function<void(std::string_view pattern, std::string_view text)>;

// Visits the cases in order, in memory that does not grow with the input. Takes every encoding
// that to_utf8 does, any line end, any blanks between words, and empty lines. Throws InputError.
void read_cases(const ByteSource& source, const Bounds& bounds, const CaseVisitor& visit);

std::vector<Case> parse_cases(std::string_view bytes, const Bounds& bounds);

// The clean form that programs are given: ASCII, one space, "\n" after every line.
std::string format_cases(std::span<const Case> cases);

}  // namespace pedra
