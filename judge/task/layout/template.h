// Text with fields in braces, such as "S {position}".
#pragma once

#include <span>
#include <string>
#include <vector>

namespace pedra::judge::layout {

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
  position,
  positions,
  count,
  number,
};

// With its braces.
std::string name_of(Field field);

struct Piece {
  Field field = Field::none;
  std::string text;  // if it is literal. A line break is a piece by itself

  bool is_break() const { return text == "\n"; }
};

using Template = std::vector<Piece>;

// A brace that starts no name is literal. Throws BadInput for a name that is not among `allowed`,
// and for two fields with nothing between them.
Template parse_template(std::string_view text, std::span<const Field> allowed);

std::size_t uses(const Template& pieces, Field field);

}  // namespace pedra::judge::layout
