// Sellers' table (1980). The cell in row i and column j is the fewest edits between the pattern's
// first i letters and a part of the text that ends at j. Row 0 is all 0, since a match may start
// anywhere. With one edit, "abc" ends at 3 and 4 of "xabd":
//
//            x  a  b  d
//         0  0  0  0  0
//      a  1  1  0  1  1
//      b  2  2  1  0  1
//      c  3  3  2  1  1
#include <algorithm>
#include <numeric>

#include "near.h"

namespace pedra::near {

Positions with_edits_by_table(std::string_view pattern, std::string_view text, std::size_t most) {
  std::vector<std::size_t> column(pattern.size() + 1);
  std::iota(column.begin(), column.end(), 0);
  Positions found;
  for (std::size_t j = 1; j <= text.size(); ++j) {
    std::size_t diagonal = 0;
    for (std::size_t i = 1; i <= pattern.size(); ++i) {
      const std::size_t left = column[i];
      const std::size_t substitution = pattern[i - 1] == text[j - 1] ? 0 : 1;
      column[i] = std::min({diagonal + substitution, left + 1, column[i - 1] + 1});
      diagonal = left;
    }
    if (column.back() <= most) found.push_back(j);
  }
  return found;
}

}  // namespace pedra::near
