// Melodies. A note is held as one letter, which keeps its spelling. Its pitch is a number from 0
// (C) to 11 (B), whatever the octave.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace pedra::notes {

inline constexpr int kPitches = 12;

// The 7 naturals from C, 5 sharps, 5 flats, and then E#, B#, Cb and Fb.
inline constexpr std::string_view kLetters = "abcdefghijklmnopqrstu";
inline constexpr char kFirstFlat = 'm';
inline constexpr char kFirstRare = 'r';

std::string spelled(std::string_view letters);  // with spaces between the notes
std::optional<char> letter_of(std::string_view spelling);

char pitch_of(char letter);
std::string pitches_of(std::string_view letters);

// The natural or the sharp, for a pitch of any octave.
char usual_letter(int pitch);

// How many semitones up each pitch is from the one before, modulo 12. Transposing keeps them: C E G
// and A C# E both go up 4, then 3. So a transposed search is an exact search for the steps.
std::string steps_of(std::string_view pitches);

// What a search compares: the pitches, or the steps between them.
inline std::string compared(std::string_view letters, bool transposed) {
  return transposed ? steps_of(pitches_of(letters)) : pitches_of(letters);
}

}  // namespace pedra::notes
