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

// The first twelve spellings have one of each pitch.
constexpr std::array<char, kPitches> kUsualLetter = [] {
  std::array<char, kPitches> letters{};
  for (std::size_t i = 0; i < letters.size(); ++i)
    letters[static_cast<unsigned char>(kPitchOf[i])] = kLetters[i];
  return letters;
}();

// For one or two characters, of which the first is from A to G. It has no branch, which a melody
// would make the processor guess wrongly.
constexpr std::size_t slot_of(std::string_view spelling) {
  const auto natural = static_cast<std::size_t>(spelling.front() - 'A');
  const std::size_t last = static_cast<unsigned char>(spelling.back());
  return (last * 2 + spelling.size() - 1) * 7 + natural;
}

// 0 for what is no note.
constexpr auto kLetterOf = [] {
  std::array<char, std::size_t{256} * 2 * 7> letters{};
  for (std::size_t i = 0; i < kLetters.size(); ++i) letters[slot_of(kSpellings[i])] = kLetters[i];
  return letters;
}();

std::size_t rank_of(char letter) { return static_cast<std::size_t>(letter - kLetters.front()); }

}  // namespace

std::string spelled(std::string_view letters) {
  std::string line(3 * letters.size(), ' ');
  char* end = line.data();
  for (const char letter : letters) {
    const std::string_view note = kSpellings.at(rank_of(letter));
    end[0] = note.front();  // it has one or two characters, and this is faster than a copy
    end[note.size() - 1] = note.back();
    end += note.size() + 1;
  }
  if (!line.empty()) line.resize(static_cast<std::size_t>(end - line.data()) - 1);
  return line;
}

std::optional<char> letter_of(std::string_view spelling) {
  if (spelling.empty() || spelling.size() > 2 || spelling[0] < 'A' || spelling[0] > 'G')
    return std::nullopt;
  const char letter = kLetterOf[slot_of(spelling)];
  return letter == 0 ? std::nullopt : std::optional(letter);
}

char pitch_of(char letter) { return kPitchOf.at(rank_of(letter)); }

std::string pitches_of(std::string_view letters) {
  std::string pitches(letters);
  for (char& letter : pitches) letter = pitch_of(letter);
  return pitches;
}

char usual_letter(int pitch) {
  return kUsualLetter[static_cast<std::size_t>((pitch % kPitches + kPitches) % kPitches)];
}

std::string steps_of(std::string_view pitches) {
  std::string steps(pitches.substr(pitches.empty() ? 0 : 1));
  std::ranges::transform(steps, pitches, steps.begin(), [](char pitch, char before) {
    return static_cast<char>(pitch - before + (pitch < before ? kPitches : 0));
  });
  return steps;
}

}  // namespace pedra::notes
