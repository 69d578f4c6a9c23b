// What a match is, and what counts as the answer to a case.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace pedra {

enum class AnswerKind { position, presence, count, all };

// Which position is right when a pattern matches at several.
enum class Ties { any, first, forward_first };

// Edits go with neither mismatches nor a wildcard, and transposition with none of the three.
struct Rules {
  // These two apply only to a simple search.
  bool cyclic = true;
  bool reversible = true;
  AnswerKind answer = AnswerKind::position;
  Ties ties = Ties::any;
  std::size_t mismatches = 0;
  std::size_t edits = 0;    // with any, a position is where a match ends
  char wildcard = 0;        // in a pattern, it matches any letter; 0 for none
  bool notes = false;       // each letter stands for a note, as read_cases gives them
  bool transposed = false;  // a pattern of notes may be moved by any number of semitones
  std::size_t max_patterns = 1;
  std::size_t max_total = 0;         // of the patterns' letters; 0 for no limit of its own
  std::size_t max_intervals = 1000;  // if the layout has them. No search looks at them
  bool unicode = false;  // letters are held in Windows-1252, and read and written in UTF-8

  std::size_t errors() const { return std::max(mismatches, edits); }
  bool is_exact() const { return errors() == 0 && wildcard == 0; }
  // One exact pattern of letters.
  bool is_simple() const { return is_exact() && !notes && max_patterns == 1; }
  bool on_a_ring() const { return is_simple() && (cyclic || reversible); }
  friend bool operator==(const Rules&, const Rules&) = default;
};

// The letters and sizes that an assignment allows in a case.
struct Bounds {
  std::string alphabet = "abcdefghijklmnopqrstuvwxyz";  // distinct and printable
  std::size_t max_pattern = 100;
  std::size_t max_text = 10'000;

  bool has_spaces() const { return alphabet.find(' ') != std::string::npos; }
  friend bool operator==(const Bounds&, const Bounds&) = default;
};

// One question of an input file. No word that the layout has is empty.
struct Case {
  std::string pattern;
  std::string text;
  // The mismatches or edits allowed here, and the wildcard. A layout may let them vary.
  std::size_t errors = 0;
  char wildcard = 0;
  std::vector<std::string> more_patterns = {};
  // The first and last position of each, from 1.
  std::vector<std::pair<std::size_t, std::size_t>> intervals = {};

  std::size_t pattern_count() const { return 1 + more_patterns.size(); }
  std::string& pattern_at(std::size_t i) { return i == 0 ? pattern : more_patterns[i - 1]; }
  const std::string& pattern_at(std::size_t i) const {
    return i == 0 ? pattern : more_patterns[i - 1];
  }
  std::vector<std::string> patterns() const;
  void set_patterns(std::vector<std::string> all);  // one at least
  std::size_t pattern_letters() const;

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the 0 in the implied comparison
  friend auto operator<=>(const Case&, const Case&) = default;
};

// A position from 1, or a count, or 1 for "present". No match is 0 under every kind. For
// AnswerKind::all it is the count.
using Answer = std::size_t;

enum class Direction { forward, backward };

struct Match {
  std::size_t position = 0;  // of the pattern's first letter, from 1
  Direction direction = Direction::forward;
  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the 0 in the implied comparison
  friend auto operator<=>(const Match&, const Match&) = default;
};

// These two are for a simple search.

// The definition itself. False for a position outside the text or a direction the rules forbid.
bool matches_at(const Rules& rules, std::string_view pattern, std::string_view text, Match match);

// Every match, by position and forward before backward, in time linear in pattern and text.
std::vector<Match> all_matches(const Rules& rules, std::string_view pattern, std::string_view text);

}  // namespace pedra
