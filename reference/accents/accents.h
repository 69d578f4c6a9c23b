// Prose beyond ASCII. A letter is held as one byte, its code in Windows-1252, and is written in
// UTF-8. That has the letters of Portuguese, Spanish, French and German, with their punctuation.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace pedra::accents {

inline constexpr char kUsual = '\xE9';  // é, which stands for them all in small cases

inline bool is_ascii(char letter) { return (letter & 0x80) == 0; }

// Every visible one that ASCII lacks.
const std::string& letters();

std::string spelled(std::string_view word);
std::size_t spelled_size(char letter);

// The one of letters() that this UTF-8 starts with.
std::optional<char> first_letter(std::string_view text);

}  // namespace pedra::accents
