// Melodies. A note is held as its pitch: one letter from 0 (C) to 11 (B), whatever the octave.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

namespace pedra::notes {

inline constexpr int kPitches = 12;

// Of "A" to "G", with at most one "#" or "b". So "E#" is F, and "Cb" is B.
std::optional<char> pitch_of(std::string_view note);

// Where the melody has the pattern, raised by any one number of semitones. Rising, from 1.
std::vector<std::size_t> transposed_positions(std::string_view pattern, std::string_view melody);

}  // namespace pedra::notes
