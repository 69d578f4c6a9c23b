// Counts and takes the lines of an output. The last one need not have a line break.
#pragma once

#include <algorithm>
#include <string_view>
#include <utility>

namespace pedra::judge::matching {

inline std::size_t lines_in(std::string_view text) {
  return static_cast<std::size_t>(std::ranges::count(text, '\n')) +
         (text.empty() || text.ends_with('\n') ? 0 : 1);
}

inline std::string_view take_lines(std::string_view& text, std::size_t count) {
  std::size_t end = 0;
  for (; count > 0 && end < text.size(); --count)
    end = std::min(text.find('\n', end), text.size() - 1) + 1;
  return std::exchange(text, text.substr(end)).substr(0, end);
}

}  // namespace pedra::judge::matching
