#include "adapted_families.h"

#include <array>

#include "reference/notes/notes.h"

namespace pedra::testsets {
namespace {

// Together they reach from C to G#.
constexpr std::size_t low_pitches = 6;
constexpr std::size_t low_keys = 4;

char any_spelling(Random& random, int pitch) {
  static const auto by_pitch = [] {
    std::array<std::string, notes::kPitches> all;
    for (const char letter : notes::kLetters)
      all.at(static_cast<std::size_t>(notes::pitch_of(letter))) += letter;
    return all;
  }();
  return random.pick(std::string_view(by_pitch.at(static_cast<std::size_t>(pitch))));
}

}  // namespace

std::string draft_letters_of_melodies(const Rules& rules, Skills allowed) {
  const bool stays_low = rules.transposed && (allowed & skill::wraps) == 0;
  return std::string(notes::kLetters.substr(0, stays_low ? low_pitches : notes::kPitches));
}

std::string played(std::string_view word, bool as_steps, int key) {
  std::string melody(as_steps ? 1 : 0, notes::usual_letter(key));
  for (const char letter : word) {
    const int from = as_steps ? notes::pitch_of(melody.back()) : key;
    melody += notes::usual_letter(from + letter - 'a');
  }
  return melody;
}

Case as_melody(Sampler& sampler, Case item, Reading reading) {
  Random& random = sampler.draft.random;
  const Rules& rules = sampler.rules;
  const Setup& setup = sampler.setup;
  const bool moves = rules.transposed && sampler.allows(skill::shifted);
  const bool wraps = moves && sampler.allows(skill::wraps);
  // Steps take one note more.
  const auto has_room = [&](const std::string& pattern) {
    return pattern.size() < setup.bounds.max_pattern;
  };
  const bool as_steps = wraps && item.text.size() < setup.bounds.max_text &&
                        has_room(item.pattern) &&
                        std::ranges::all_of(item.more_patterns, has_room) &&
                        (reading == Reading::steps || random.one_in(2));
  const bool varies = sampler.allows(skill::flats | skill::rare_notes) && !random.one_in(4);
  const auto play = [&](std::string& word) {
    const int key = moves ? static_cast<int>(random.below(wraps ? notes::kPitches : low_keys)) : 0;
    word = played(word, as_steps, key);
    for (std::size_t i = as_steps ? 1 : 0; varies && i < word.size(); ++i)
      word[i] = any_spelling(random, notes::pitch_of(word[i]));
  };
  play(item.text);
  for (std::size_t i = 0; i < item.pattern_count(); ++i) play(item.pattern_at(i));
  return item;
}

void add_spellings(Draft& draft) {
  std::string unusual(notes::kLetters.substr(notes::kLetters.find(notes::kFirstFlat)));
  std::ranges::reverse(unusual);
  // The rare ones first, and matches before misses.
  for (const int off : {0, 1, -1}) {
    for (const char letter : unusual) {
      const char beside = notes::usual_letter(notes::pitch_of(letter) + 3);
      const std::string spelled = {beside, letter, beside};
      const std::string usual = {beside, notes::usual_letter(notes::pitch_of(letter) + off),
                                 beside};
      add(draft, {spelled, usual});
      add(draft, {usual, spelled});
    }
  }
}

void add_steps(Draft& draft) {
  const auto two_notes = [](int from, int step) {
    return std::string{notes::usual_letter(from), notes::usual_letter(from + step)};
  };
  for (int step = 1; step < notes::kPitches; ++step) {
    const auto key = static_cast<int>(draft.random.below(notes::kPitches));
    add(draft, {two_notes(0, step), two_notes(11, step)});
    add(draft, {two_notes(key, step), two_notes(key + step, -step)});
    add(draft, {two_notes(8, step), two_notes(9, step)});
    add(draft, {two_notes(key, step), two_notes(key + 5, step + 1)});
    add(draft, {two_notes(key + step, step), two_notes(key, step)});
  }
}

}  // namespace pedra::testsets
