// What an algorithm did on a case, as plain data, recorded from the code that solves it.
// Positions count from 1, as in answers; every index counts from 0.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "rules.h"
#include "solve.h"

namespace pedra {

// One plain left-to-right search. The ring and the two directions reduce to at most two of them.
struct Pass {
  Direction direction = Direction::forward;
  std::string pattern;  // reversed in a backward pass
  // On a ring, m - 1 more letters follow the text (forward) or precede it (backward).
  std::string text;
  std::size_t origin = 0;          // the index in the case's text of this text's first letter
  std::size_t first_position = 1;  // the position that the window at index 0 stands for

  Match match_at(std::size_t window) const { return {first_position + window, direction}; }
};

enum class TableKind {
  // By letter.
  last_index,     // horspool: the last index in the pattern without its last letter, or -1
  letter_shift,   // horspool: m - 1 - last_index
  last_position,  // `ult`: the last position in the pattern, or 0
  // By index i in the pattern.
  border,        // kmp: the length of the longest proper border of pattern[0..i]
  reach,         // good-suffix: where pattern[i..] recurs; `alcance[i + 1]`
  suffix_shift,  // boyer-moore: the strong good-suffix shift after a mismatch at i
  z,             // z: the length of the longest prefix of the pattern that starts at i
};

struct Table {
  TableKind kind = TableKind::border;
  std::string letters;  // the pattern's distinct letters in byte order; empty if by index
  std::vector<std::ptrdiff_t> values;       // one for each of `letters`, or for each index
  std::optional<std::ptrdiff_t> otherwise;  // for any other letter; empty if by index
};

// The rule behind a shift, with the meaning it gives to Shift::text_index and Shift::entry.
enum class ShiftReason {
  next_window,         // by 1, with no table
  border,              // by matched - entry; entry is the border of the matched prefix
  last_letter,         // by m - 1 - entry; entry is last_index of the window's last letter
  next_letter,         // by m + 1 - entry; entry is last_position of the letter after the window
  good_suffix,         // by m - entry; entry is the reach of the matched suffix
  mismatched_letter,   // by m - matched - entry; entry is that letter's last_position
  strong_good_suffix,  // by entry, the suffix_shift at the mismatch
  period,              // by entry, the pattern's period, after a whole match
};

struct Shift {
  ShiftReason reason = ShiftReason::next_window;
  std::size_t distance = 1;  // 0 only in an overruled shift whose rule pointed backwards
  std::size_t matched = 0;   // letters of the window known to match
  std::ptrdiff_t entry = 0;
  std::optional<std::size_t> text_index;  // of the letter looked up, under the three letter rules
};

// Pattern letter `index` against text letter `Window::start + index`.
struct Comparison {
  std::size_t index = 0;
  bool equal = false;
  friend bool operator==(const Comparison&, const Comparison&) = default;
};

struct Window {
  std::size_t start = 0;  // index in Pass::text
  // In the order made. kmp and z skip what they know, and rabin-karp and z may make none.
  std::vector<Comparison> comparisons;
  std::optional<std::size_t> mismatch;  // index in the pattern; empty if the window matches
  std::optional<Shift> shift;           // empty if the search ended without one
  std::optional<Shift> overruled;       // the other rule's offer, where the larger of two is taken
  std::optional<std::uint64_t> hash;    // rabin-karp only
};

// Shift-And's bits for one letter. Bit i belongs to index i of the pattern.
struct LetterBits {
  char letter = 0;
  std::vector<bool> bits;
};

struct PassTrace {
  Pass pass;
  std::vector<Table> tables;
  std::vector<Window> windows;  // the first ones, up to the cap; none for shift-and
  // Shift-And only. A mask has bit i set if pattern[i] is its letter. State k has bit i set if
  // pattern[0..i] ends at text[k]; the first ones are kept, up to the cap.
  std::vector<LetterBits> masks;
  std::vector<LetterBits> states;
  // The totals ignore the cap.
  std::size_t steps = 0;  // windows, or states
  std::uint64_t comparisons = 0;
  std::size_t matches = 0;
  std::optional<std::uint64_t> pattern_hash;  // rabin-karp only
};

struct Trace {
  // A pass stops at its first match unless the answer is a count. A backward pass that could not
  // change the answer is not made.
  std::vector<PassTrace> passes;
  Answer answer = 0;
  std::uint64_t comparisons = 0;
};

// Keeps at most `max_steps` windows or states per pass. Throws std::invalid_argument for
// Algorithm::automatic, whose steps depend on the CPU.
Trace trace(const Rules& rules, std::string_view pattern, std::string_view text,
            Algorithm algorithm, std::size_t max_steps = 1000);

// Trace::comparisons at about the cost of solving: pattern letters compared with text letters,
// tables left out. Shift-And compares none, and counts each 64-bit word of state it updates.
std::uint64_t count_comparisons(const Rules& rules, std::string_view pattern, std::string_view text,
                                Algorithm algorithm);

}  // namespace pedra
