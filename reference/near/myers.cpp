// Sellers' table, 64 rows at a step (Myers, 1999).
//
// Neighbouring cells differ by -1, 0 or +1, so a column is two bits a row: whether the cell is one
// more than the cell above it, and whether it is one less. The last column in sellers.cpp, 0 1 1 1,
// is `rises` 001 and `falls` 000, with the top row on the right. One addition then finds every cell
// that equals its diagonal neighbour, since a carry runs down the column just as a saving does.
//
// Rows far below the last cell within `most` cannot matter, and are left out (Ukkonen, 1985). So
// this takes about n * most / 64 steps on most texts, and n * m / 64 at worst.
#include <algorithm>

#include "../algorithms/shift_and.h"
#include "near.h"

namespace pedra::near {
namespace {

using textbook::kWordBits;
using Word = std::uint64_t;

// Up to 64 rows of one column.
struct Block {
  Word last_row;  // its bit
  long bottom;    // the cell there
  Word rises = ~Word{0};
  Word falls = 0;

  // Moves to the next column. `equal` marks the rows that have that column's letter. `above` is how
  // the cell above the block changes from one column to the next; returns the same for its bottom.
  int advance(Word equal, int above) {
    const Word vertical = equal | falls;
    if (above < 0) equal |= 1;
    const Word horizontal = (((equal & rises) + rises) ^ rises) | equal;
    const Word grows = falls | ~(horizontal | rises);  // the rows that are one more than before
    const Word shrinks = rises & horizontal;
    const int change = ((grows & last_row) != 0 ? 1 : 0) - ((shrinks & last_row) != 0 ? 1 : 0);
    const Word grows_above = (grows << 1) | (above > 0 ? 1U : 0U);
    const Word shrinks_above = (shrinks << 1) | (above < 0 ? 1U : 0U);
    rises = shrinks_above | ~(vertical | grows_above);
    falls = grows_above & vertical;
    bottom += change;
    return change;
  }
};

}  // namespace

Positions with_edits(std::string_view pattern, std::string_view text, std::size_t most) {
  const std::size_t m = pattern.size();
  const std::size_t count = (m + kWordBits - 1) / kWordBits;
  textbook::ByLetter<std::size_t> row_of(0);  // row 0 is for the letters that the pattern lacks
  std::vector<Word> equal(count, 0);
  for (std::size_t i = 0; i < m; ++i) {
    if (row_of[pattern[i]] == 0) {
      row_of[pattern[i]] = equal.size();
      equal.resize(equal.size() + count, 0);
    }
    equal[row_of[pattern[i]] + i / kWordBits] |= Word{1} << (i % kWordBits);
  }

  const auto limit = static_cast<long>(most);
  std::vector<Block> blocks;  // those in use, from the top
  const auto add_block = [&](long above) {
    const std::size_t rows = std::min(kWordBits, m - blocks.size() * kWordBits);
    blocks.push_back({Word{1} << (rows - 1), above + static_cast<long>(rows)});
  };
  for (add_block(0); blocks.size() < count && blocks.back().bottom <= limit;)
    add_block(blocks.back().bottom);

  Positions found;
  for (std::size_t j = 1; j <= text.size(); ++j) {
    // A cell is never less than its diagonal neighbour, so the cells within the limit go down by at
    // most one row for each letter.
    if (blocks.size() < count && blocks.back().bottom <= limit) add_block(blocks.back().bottom);
    const Word* letter = &equal[row_of[text[j - 1]]];
    int change = 0;
    for (Block& block : blocks) change = block.advance(*letter++, change);
    if (blocks.size() == count && blocks.back().bottom <= limit) found.push_back(j);
    while (blocks.size() > 1 && blocks.back().bottom >= limit + static_cast<long>(kWordBits))
      blocks.pop_back();
  }
  return found;
}

}  // namespace pedra::near
