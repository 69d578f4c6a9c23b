// The few cases on which a strategy is watched. Those in which nothing matches read the same
// both ways, so it does not matter which word a program reverses.
#pragma once

#include <array>

#include "judge/task/task.h"

namespace pedra::judge {

// Each is run on a text of a's of two lengths. What a block does more in the longer is what it does
// for each letter, whatever the tables cost.
enum Sweep : std::size_t {
  short_miss,  // bbbbb: no letter ever agrees
  long_miss,
  short_near,  // aabaa: each window agrees up to the middle
  long_near,
  sweeps,
};

constexpr std::size_t in_short_text(std::size_t sweep) { return 2 * sweep; }
constexpr std::size_t in_long_text(std::size_t sweep) { return 2 * sweep + 1; }

// The other probes.
inline constexpr std::size_t false_starts = 2 * sweeps;  // that do not overlap
inline constexpr std::size_t almost_a_match = false_starts + 1;
inline constexpr std::size_t forward_match = false_starts + 2;  // the two with a match come last
inline constexpr std::size_t backward_match = false_starts + 3;
inline constexpr std::size_t probe_count = backward_match + 1;

inline constexpr std::size_t letters_before_the_match = 20;

struct SearchProbes {
  std::array<TestCase, probe_count> cases;
  std::size_t short_pattern = 0;  // lengths
  std::size_t long_pattern = 0;
  std::size_t short_text = 0;
  std::size_t long_text = 0;
  std::size_t false_start = 0;
};

// Absent if the task is not one exact search, or its cases are too small to tell anything.
std::optional<SearchProbes> probes_for(const Task& task);

// For a second experiment. Absent if the task has no room for larger ones.
std::optional<SearchProbes> larger_probes_for(const Task& task);

}  // namespace pedra::judge
