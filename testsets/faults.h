// The faults that the sources in known/ can be switched to, and what each needs in order to show.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string_view>

#include "generator/test_set.h"

namespace pedra::testsets {

// Enough for a fault to change some answer. The defaults leave room for a partial match and a
// shift.
struct Needs {
  std::optional<bool> cyclic;
  std::optional<bool> reversible;
  std::optional<AnswerKind> answer;
  std::size_t pattern = 4;  // a pattern this long that fits in a text
  std::size_t laps = 0;     // a pattern this long on a ring
  std::size_t text = 8;
  std::size_t letters = 2;
  bool consecutive = false;  // those letters have consecutive codes
  bool longest = false;      // a pattern of the greatest length can match
  bool cases = false;        // several in one file
  bool collision = false;    // a case made for its hash
  bool everywhere = false;   // a match at each position of the longest text
};

struct Fault {
  std::string_view name;
  Needs needs;
};

// Of main.c, answer.c and ring.c.
std::span<const Fault> ring_faults();

// Of the algorithms behind unrolled.c.
std::span<const Fault> algorithm_faults();

bool met(const Needs& needs, const Setup& setup);

}  // namespace pedra::testsets
