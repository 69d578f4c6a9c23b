// RE2's regular expressions, for reading tools' messages and students' sources. Of the matches that
// start at one place, the longest is taken.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace pedra::judge {

// The first match in each line that has one: the whole of it, and then each group. Only the start
// of a long line is looked at, so that a match is short enough to quote.
std::vector<std::vector<std::string>> matches_of(const std::string& pattern, std::string_view text);

// The first match, which may span lines. Empty if there is none.
std::vector<std::string> match_across_lines(const std::string& pattern, std::string_view text);

// Each match, which may span lines, becomes `with`, in which \1 stands for the first group.
std::string with_matches_replaced(const std::string& pattern, const std::string& with,
                                  std::string text);

inline bool has_match(const std::string& pattern, std::string_view text) {
  return !matches_of(pattern, text).empty();
}

// Of the first match. Empty if there is none.
inline std::string group_of(const std::string& pattern, std::string_view text,
                            std::size_t group = 1) {
  const auto matches = matches_of(pattern, text);
  return matches.empty() ? "" : matches.front().at(group);
}

}  // namespace pedra::judge
