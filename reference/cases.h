// Input files. By default: a line with the number of cases, then a pattern and a text on each line.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "rules.h"

namespace pedra {

enum class CaseList { counted, until_end, single, until_line };
enum class Merge { none, united, pairs };

// How cases and answers are written, as the manual's page on layouts describes. A template is text
// with fields in braces. Each function throws std::invalid_argument for a field that it does not
// know.
struct Layout {
  CaseList cases = CaseList::counted;
  std::string last_line;  // for CaseList::until_line
  std::string one_case = "{pattern} {text}";
  std::vector<std::pair<std::string, std::string>> files;  // names and templates, in its place
  std::optional<std::string> found;                        // absent for what suits the answer
  std::optional<std::string> missing;
  bool omit_missing = false;
  std::string separator = " ";
  long long base = 1;
  bool by_words = false;
  Merge merge = Merge::none;
  bool byte_positions = false;  // with Rules::unicode, positions count bytes of UTF-8

  friend bool operator==(const Layout&, const Layout&) = default;
};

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
    other,             // only in another layout; `wording` says it
  };

  InputError(Cause why, std::size_t at_line, std::string text = {}, std::size_t allowed = 0,
             std::size_t seen = 0);
  InputError(std::size_t at_line, const char* english, std::vector<std::string> its_values);

  Cause cause;
  std::size_t line;   // from 1, empty lines included
  std::string found;  // at most 40 letters
  std::size_t limit;
  std::size_t actual;
  std::size_t file = 0;  // among the layout's
  // The cause in English, with a {} for each value. The values are not yet safe to print.
  const char* wording;
  std::vector<std::string> values;
};

// Fills the front of the buffer and returns how many bytes it wrote; 0 at the end.
using ByteSource = std::function<std::size_t(std::span<char>)>;
using CaseVisitor = std::function<void(std::string_view pattern, std::string_view text)>;

ByteSource source_of(std::string_view bytes);

// Visits the cases in order, in memory that does not grow with the input. There is a source for
// each of the layout's files, or just one. Takes every encoding that to_utf8 does, any line end,
// empty lines, and any blanks where a space is no letter. Throws InputError.
void read_cases(std::span<const ByteSource> sources, const Rules& rules, const Bounds& bounds,
                const Layout& layout, const std::function<void(const Case&)>& visit);

// The clean form that programs are given, for each of the layout's files: UTF-8, with "\n" after
// every line.
std::vector<std::string> format_cases(std::span<const Case> cases, const Rules& rules,
                                      const Layout& layout);

// The same for one exact pattern in the default layout.
void read_cases(const ByteSource& source, const Bounds& bounds, const CaseVisitor& visit);
std::vector<Case> parse_cases(std::string_view bytes, const Bounds& bounds);
std::string format_cases(std::span<const Case> cases);

}  // namespace pedra
