#pragma once

#include <span>
#include <string_view>
#include <vector>

namespace pedra::judge::server {

// Empty ones included.
std::vector<std::string_view> lines_of(std::string_view text);

struct LineChange {
  char sign = ' ';         // or '-', or '+'
  std::size_t number = 0;  // in the second text, or for '-' in the first
  std::string_view text;
};

// Every line of both, keeping a longest common subsequence. It takes two bytes for each pair of
// lines, between the first and the last that differ.
std::vector<LineChange> line_changes(std::span<const std::string_view> before,
                                     std::span<const std::string_view> after);

}  // namespace pedra::judge::server
