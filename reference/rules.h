// What a match is, and what counts as the answer to a case.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace pedra {

enum class AnswerKind { position, presence, count };

// Which position is right when a pattern matches at several.
enum class Ties { any, first, forward_first };

struct Rules {
  bool cyclic = true;
  bool reversible = true;
  AnswerKind answer = AnswerKind::position;
  Ties ties = Ties::any;
};

// The letters and sizes that an assignment allows in a case.
struct Bounds {
  std::string alphabet = "abcdefghijklmnopqrstuvwxyz";  // distinct, visible ASCII
  std::size_t max_pattern = 100;
  std::size_t max_text = 10'000;
};

// One line of an input file. Neither word is empty.
struct Case {
  std::string pattern;
  std::string text;
  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the 0 in the implied comparison
  friend auto operator<=>(const Case&, const Case&) = default;
};

// A position from 1, or a count, or 1 for "present". No match is 0 under every kind.
using Answer = std::size_t;

enum class Direction { forward, backward };

struct Match {
  std::size_t position = 0;  // of the pattern's first letter, from 1
  Direction direction = Direction::forward;
  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the 0 in the implied comparison
  friend auto operator<=>(const Match&, const Match&) = default;
};

// The definition itself. False for a position outside the text or a direction the rules forbid.
bool matches_at(const Rules& rules, std::string_view pattern, std::string_view text, Match match);

// Every match, by position and forward before backward, in time linear in pattern and text.
std::vector<Match> all_matches(const Rules& rules, std::string_view pattern, std::string_view text);

}  // namespace pedra
