// Sellers' table (1980). The cell in row i and column j is the fewest edits between the pattern's
// first i letters and a part of the text that ends at j. Row 0 is all 0, since a match may start
// anywhere. With one edit, "abc" ends at 3 and 4 of "xabd":
//
//            x  a  b  d
//         0  0  0  0  0
//      a  1  1  0  1  1
//      b  2  2  1  0  1
//      c  3  3  2  1  1
//
// Myers (1999) fills 64 rows at a step. Neighbouring cells differ by -1, 0 or +1, so a column is
// two bits a row: whether the cell is one more than the cell above it, and whether it is one less.
// The last column above, 0 1 1 1, is `rises` 001 and `falls` 000, with the top row on the right.
// One addition then finds every cell that equals its diagonal neighbour, since a carry runs down
// the column just as a saving does.
//
// Rows far below the last cell within `most` cannot matter, and are left out (Ukkonen, 1985). So
// this takes about n * most / 64 steps on most texts, and n * m / 64 at worst.
//
// Each column waits for the one before. So the text is cut into stretches, whose tables are filled
// side by side, one in each lane of a vector register. They overlap by the longest match.
//
// Only vector_loops.h includes this, and says what Cpu and PEDRA_TARGET are.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "../algorithms/shift_and.h"
#include "scratch.h"
#include "words.h"

namespace pedra::fast {

template <class Cpu>
class Myers {
 public:
  [[gnu::flatten]] PEDRA_TARGET static std::vector<std::size_t> search(std::string_view pattern,
                                                                       std::string_view text,
                                                                       std::size_t most) {
    // For each letter and each block, the rows that have the letter.
    const std::size_t blocks = (pattern.size() + kRows - 1) / kRows;
    const Scratch<Word> equal(textbook::kByteValues * blocks);
    std::ranges::fill(equal.values(), 0);
    for (std::size_t i = 0; i < pattern.size(); ++i) {
      const std::size_t letter = static_cast<unsigned char>(pattern[i]);
      equal.values()[letter * blocks + i / kRows] |= Word{1} << (i % kRows);
    }

    const std::size_t stride =
        (text.size() - std::min(text.size(), pattern.size() + most)) / kLanes;
    const std::size_t columns = text.size() - (kLanes - 1) * stride;
    Myers tables(equal.values(), pattern.size(), most);
    const Scratch<char> is_an_end(text.size());
    std::ranges::fill(is_an_end.values(), '\0');
    std::size_t marked = 0;
    for (std::size_t j = 0; j < columns; ++j) {
      for (Word lanes = tables.advance(&text[j], stride); lanes != 0; lanes &= lanes - 1, ++marked)
        is_an_end.values()[static_cast<std::size_t>(std::countr_zero(lanes)) * stride + j] = 1;
    }

    const std::string_view marks(is_an_end.values().data(), text.size());
    std::vector<std::size_t> ends;
    ends.reserve(marked);
    for (std::size_t end = 0; (end = marks.find(1, end) + 1) != 0;) ends.push_back(end);
    return ends;
  }

 private:
  using Lanes = typename Cpu::Lanes;
  static constexpr std::size_t kLanes = sizeof(Lanes) / sizeof(Word);
  static constexpr std::size_t kRows = textbook::kWordBits;

  // How the cell in a row changes from one column to the next. Each is 0 or 1.
  struct Change {
    Lanes up;
    Lanes down;
  };

  // Up to 64 rows of one column.
  struct alignas(sizeof(Lanes)) Block {
    Lanes excess;  // the bottom cell less `most` + 1, so negative if that is within `most`
    Lanes rises;
    Lanes falls;
  };

  PEDRA_TARGET Myers(std::span<const Word> equal, std::size_t m, std::size_t most)
      : equal_(equal), m_(m), count_(equal.size() / textbook::kByteValues) {
    top_ = {Lanes{} + rows_in(0) - most - 1, ~Lanes{}, Lanes{}};
    while (add_block_if_reached()) {
    }
  }

  std::size_t rows_in(std::size_t block) const { return std::min(kRows, m_ - block * kRows); }
  PEDRA_TARGET Lanes bottom() const { return lower_.empty() ? top_.excess : lower_.back().excess; }

  PEDRA_TARGET bool add_block_if_reached() {
    if (lower_.size() + 1 == count_ || Cpu::negatives(bottom()) == 0) return false;
    lower_.push_back({bottom() + rows_in(lower_.size() + 1), ~Lanes{}, Lanes{}});
    return true;
  }

  // Moves each table to its next column. Returns a bit for each in which a match ends there.
  PEDRA_TARGET std::uint64_t advance(const char* letters, std::size_t stride) {
    std::array<const Word*, kLanes> equal;
#pragma GCC unroll 8
    for (std::size_t lane = 0; lane < kLanes; ++lane)
      equal[lane] = &equal_[static_cast<unsigned char>(letters[lane * stride]) * count_];
    Change change{};
    advance(top_, 0, equal, change);
    if (count_ == 1) return Cpu::negatives(top_.excess);
    for (std::size_t i = 0; Block & block : lower_) advance(block, ++i, equal, change);
    const std::uint64_t matched = lower_.size() + 1 == count_ ? Cpu::negatives(bottom()) : 0;
    while (!lower_.empty() && Cpu::negatives(bottom() - kRows) == 0) lower_.pop_back();
    // A cell is never less than its diagonal neighbour, so the cells within the limit go down by at
    // most one row for each letter.
    add_block_if_reached();
    return matched;
  }

  // `change` comes as that of the row above the block, and leaves as that of its last row.
  PEDRA_TARGET void advance(Block& block, std::size_t index,
                            const std::array<const Word*, kLanes>& of_lanes, Change& change) const {
    Lanes equal{};
#pragma GCC unroll 8
    for (std::size_t lane = 0; lane < kLanes; ++lane) equal[lane] = of_lanes[lane][index];
    const Lanes vertical = equal | block.falls;
    equal |= change.down;
    const Lanes horizontal = (((equal & block.rises) + block.rises) ^ block.rises) | equal;
    const Lanes grows = block.falls | ~(horizontal | block.rises);  // one more than before
    const Lanes shrinks = block.rises & horizontal;
    const Lanes grows_above = (grows << 1) | change.up;
    const Lanes shrinks_above = (shrinks << 1) | change.down;
    block.rises = shrinks_above | ~(vertical | grows_above);
    block.falls = grows_above & vertical;
    const std::size_t last_row = rows_in(index) - 1;
    change = {(grows >> last_row) & 1, (shrinks >> last_row) & 1};
    block.excess += change.up - change.down;
  }

  Block top_;
  std::vector<Block> lower_;  // those in use
  std::span<const Word> equal_;
  std::size_t m_;
  std::size_t count_;  // of blocks in a whole column
};

}  // namespace pedra::fast
