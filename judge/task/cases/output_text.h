// What a program printed, as text.
#pragma once

#include "judge/basics/text/text.h"

namespace pedra::judge {

// UTF-8 without a byte-order mark. Any other byte is read as Windows-1252, in which a source saved
// on Windows prints its accents, perhaps beside UTF-8 that it copied from the input.
std::string decoded_output(std::string_view bytes);

// Without the middle of a long text, so that abridging it is quick and shows its true end.
inline std::string with_both_ends(std::string_view text) {
  constexpr std::size_t kept = 400;
  if (text.size() <= 2 * kept) return std::string(text);
  return std::string(text.substr(0, kept)).append(text.substr(text.size() - kept));
}

// Legible, with " / " between its lines.
std::string on_one_line(std::string_view lines);

// Names the first difference, such as a space that is extra. Empty if the two have nothing in
// common.
Text difference_in_form(std::string_view wanted, std::string_view printed);

// What a reader could not tell by looking at the two, if anything: a character that resembles
// another, or -1 in an unsigned type.
Text hidden_difference(std::string_view wanted, std::string_view printed);

bool is_unsigned_minus_one(std::string_view number);

}  // namespace pedra::judge
