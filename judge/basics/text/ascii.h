// What std::string lacks. All of it treats bytes as ASCII, whatever the locale.
#pragma once

#include <algorithm>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace pedra::judge {

std::string lower(std::string_view text);
std::string_view trim(std::string_view text);
std::string replaced(std::string_view text, std::string_view from, std::string_view to);
std::string joined(const std::vector<std::string>& parts, std::string_view separator);

// The pieces between any of `separators`, empty ones left out.
std::vector<std::string_view> split(std::string_view text, std::string_view separators);

inline bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

inline bool is_one_of(std::string_view text, std::initializer_list<std::string_view> choices) {
  return std::ranges::find(choices, text) != choices.end();
}

// One word of a POSIX shell command, quoted only if it needs it.
std::string shell_word(std::string_view text);

std::size_t edit_distance(std::string_view from, std::string_view to);

// The choice with the fewest edits from `word`, to suggest after a misspelling.
std::string nearest(std::string_view word, const std::vector<std::string>& choices);

}  // namespace pedra::judge
