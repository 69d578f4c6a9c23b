#include "notes.h"

#include <algorithm>
#include <array>

namespace pedra::notes {
namespace {

constexpr std::array<std::string_view, kLetters.size()> kSpellings = {
    "C",  "D",  "E",  "F",  "G",  "A",  "B",  "C#", "D#", "F#", "G#",
    "A#", "Db", "Eb", "Gb", "Ab", "Bb", "E#", "B#", "Cb", "Fb"};

constexpr std::array<char, kLetters.size()> kPitchOf = [] {
  constexpr std::array from_a = {9, 11, 0, 2, 4, 5, 7};
  std::array<char, kLetters.size()> pitches{};
  for (std::size_t i = 0; i < pitches.size(); ++i) {
    const std::string_view note = kSpellings[i];
    const int change = (note.ends_with('#') ? 1 : 0) - (note.ends_with('b') ? 1 : 0);
    pitches[i] = static_cast<char>(
        (from_a[static_cast<std::size_t>(note[0] - 'A')] + change + kPitches) % kPitches);
  }
  return pitches;
}();

std::size_t rank_of(char letter) { return static_cast<std::size_t>(letter - kLetters.front()); }

}  // namespace

std::string_view spelling_of(char letter) { return kSpellings.at(rank_of(letter)); }

std::optional<char> letter_of(std::string_view spelling) {
  const auto* const found = std::ranges::find(kSpellings, spelling);
  if (found == kSpellings.end()) return std::nullopt;
  return kLetters[static_cast<std::size_t>(found - kSpellings.begin())];
}

char pitch_of(char letter) { return kPitchOf.at(rank_of(letter)); }

std::string pitches_of(std::string_view letters) {
  std::string pitches(letters);
  for (char& letter : pitches) letter = pitch_of(letter);
  return pitches;
}

char usual_letter(int pitch) {
  const auto* const found = std::ranges::find(kPitchOf, (pitch % kPitches + kPitches) % kPitches);
  return kLetters[static_cast<std::size_t>(found - kPitchOf.begin())];
}

std::string steps_of(std::string_view pitches) {
  std::string steps;
  for (std::size_t i = 1; i < pitches.size(); ++i)
    steps += static_cast<char>((pitches[i] - pitches[i - 1] + kPitches) % kPitches);
  return steps;
}

}  // namespace pedra::notes
