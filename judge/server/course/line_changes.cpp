#include "line_changes.h"

#include <algorithm>
#include <cstdint>

namespace pedra::judge::server {

std::vector<std::string_view> lines_of(std::string_view text) {
  std::vector<std::string_view> lines;
  while (!text.empty()) {
    lines.push_back(text.substr(0, text.find('\n')));
    text.remove_prefix(std::min(lines.back().size() + 1, text.size()));
  }
  return lines;
}

std::vector<LineChange> line_changes(std::span<const std::string_view> before,
                                     std::span<const std::string_view> after) {
  const auto start =
      static_cast<std::size_t>(std::ranges::mismatch(before, after).in1 - before.begin());
  std::size_t rows = before.size() - start;
  std::size_t columns = after.size() - start;
  for (; rows > 0 && columns > 0 && before[start + rows - 1] == after[start + columns - 1]; --rows)
    --columns;
  // common[i][j] is the length of what the rests from start + i and start + j share.
  std::vector common(rows + 1, std::vector<std::uint16_t>(columns + 1));
  for (std::size_t i = rows; i-- > 0;) {
    for (std::size_t j = columns; j-- > 0;) {
      common[i][j] = before[start + i] == after[start + j]
                         ? static_cast<std::uint16_t>(common[i + 1][j + 1] + 1)
                         : std::max(common[i + 1][j], common[i][j + 1]);
    }
  }
  std::vector<LineChange> changes;
  const auto keep_until = [&](std::size_t from, std::size_t end) {
    for (; from < end; ++from) changes.push_back({' ', from + 1, after[from]});
  };
  keep_until(0, start);
  for (std::size_t i = 0, j = 0; i < rows || j < columns;) {
    if (i < rows && j < columns && before[start + i] == after[start + j]) {
      keep_until(start + j, start + j + 1);
      ++i, ++j;
    } else if (j == columns || (i < rows && common[i + 1][j] >= common[i][j + 1])) {
      changes.push_back({'-', start + i + 1, before[start + i]});
      ++i;
    } else {
      changes.push_back({'+', start + j + 1, after[start + j]});
      ++j;
    }
  }
  keep_until(start + columns, after.size());
  return changes;
}

}  // namespace pedra::judge::server
