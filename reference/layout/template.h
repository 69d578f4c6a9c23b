// Text with fields in braces, such as "S {position}".
#pragma once

#include <array>
#include <span>
#include <string>
#include <vector>

#include "../cases.h"

namespace pedra::layout {

enum class Field {
  none,  // the piece is literal text
  pattern,
  text,
  m,
  n,
  patterns,
  pattern_count,
  wildcard,
  k,
  intervals,
  interval_count,
  position,
  positions,
  count,
  number,
  case_number,
};

inline constexpr std::array kCaseFields = {
    Field::pattern,       Field::text,     Field::m, Field::n,         Field::patterns,
    Field::pattern_count, Field::wildcard, Field::k, Field::intervals, Field::interval_count};
// `missing` may use all but the first two.
inline constexpr std::array kAnswerFields = {Field::position, Field::positions, Field::count,
                                             Field::pattern,  Field::number,    Field::case_number};

inline bool is_word(Field field) {
  return field == Field::text || field == Field::pattern || field == Field::patterns;
}

// With its braces.
std::string name_of(Field field);

struct Piece {
  Field field = Field::none;
  std::string text;  // if it is literal. A line break is a piece by itself

  bool is_break() const { return text.size() == 1 && text[0] == '\n'; }
};

using Template = std::vector<Piece>;

struct UnknownField : std::invalid_argument {
  using std::invalid_argument::invalid_argument;  // with the field's name
};

// A brace that starts no name is literal.
Template parse_template(std::string_view text, std::span<const Field> allowed);

// One for each file. Each ends with a line break.
std::vector<Template> case_templates(const Layout& layout);

std::size_t uses(const Template& pieces, Field field);
bool uses(const std::vector<Template>& templates, Field field);
bool has_literal(const std::vector<Template>& templates, char letter);

// A word as files hold it: notes are spelled, with spaces between them, and accents are UTF-8.
std::string written(const Rules& rules, std::string_view word);

void write_case(const Template& pieces, const Rules& rules, const Case& item, std::string& file,
                long long base = 1);

}  // namespace pedra::layout
