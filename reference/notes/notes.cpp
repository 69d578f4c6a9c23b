#include "notes.h"

#include <array>
#include <numeric>

#include "../rules.h"

namespace pedra::notes {
namespace {

std::string steps_of(std::string_view pitches) {
  std::string steps;
  for (std::size_t i = 1; i < pitches.size(); ++i)
    steps += static_cast<char>((pitches[i] - pitches[i - 1] + kPitches) % kPitches);
  return steps;
}

}  // namespace

std::optional<char> pitch_of(std::string_view note) {
  constexpr std::array kFromA = {9, 11, 0, 2, 4, 5, 7};
  if (note.empty() || note[0] < 'A' || note[0] > 'G') return std::nullopt;
  const std::string_view sign = note.substr(1);
  if (!sign.empty() && sign != "#" && sign != "b") return std::nullopt;
  const int change = sign.empty() ? 0 : (sign == "#" ? 1 : kPitches - 1);
  return static_cast<char>((kFromA.at(static_cast<std::size_t>(note[0] - 'A')) + change) %
                           kPitches);
}

// Transposing keeps the steps from each note to the next: C E G and A C# E both go up 4, then 3. So
// this is an exact search for the pattern's steps among the melody's.
std::vector<std::size_t> transposed_positions(std::string_view pattern, std::string_view melody) {
  std::vector<std::size_t> found;
  if (pattern.size() == 1) {
    found.resize(melody.size());
    std::iota(found.begin(), found.end(), 1);
  }
  const Rules plain{.cyclic = false, .reversible = false};
  for (const Match match : all_matches(plain, steps_of(pattern), steps_of(melody)))
    found.push_back(match.position);
  return found;
}

}  // namespace pedra::notes
