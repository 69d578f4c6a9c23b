// Searches of every kind that an assignment can ask for: many patterns, inexact ones, melodies.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "../solve.h"

namespace pedra::query {

enum class Wanted { position, presence, count, all };

// What is asked of every case. A ring goes with one exact pattern only, edits with neither
// mismatches nor a wildcard, and transposition with none of the three.
struct Question {
  bool cyclic = false;
  bool reversible = false;
  Wanted wanted = Wanted::position;
  Ties ties = Ties::any;
  Bounds bounds;
  bool notes = false;  // each letter stands for a note: see notes::spelled
  bool transposed = false;
  std::size_t mismatches = 0;
  std::size_t edits = 0;
  char wildcard = 0;  // 0 for none
  std::size_t max_patterns = 1;
  std::size_t max_total = 0;  // of the patterns' letters; 0 for no limit of its own

  bool on_a_ring() const { return cyclic || reversible; }
  std::size_t errors() const { return std::max(mismatches, edits); }
  bool is_exact() const { return errors() == 0 && wildcard == 0; }
  bool has_spaces() const { return bounds.alphabet.find(' ') != std::string::npos; }
  // One exact pattern of letters, as in rules.h.
  bool is_simple() const { return is_exact() && !notes && max_patterns == 1; }
  // For such a question. A count stands in for all the positions.
  Rules rules() const {
    return {cyclic, reversible, static_cast<AnswerKind>(std::min(wanted, Wanted::count)), ties};
  }
};

// One case. No word is empty.
struct Query {
  std::vector<std::string> patterns;
  std::string text;
  std::size_t errors = 0;  // the mismatches or edits allowed here
  char wildcard = 0;
};

// Rising, from 1. Each is where a match starts or, under edits, where one ends.
using Positions = std::vector<std::size_t>;

// Of one pattern.
struct Found {
  std::size_t count = 0;
  Positions positions;  // if not all are wanted, only the one to print
};

// What is really compared: a word's letters, its notes' pitches, or the steps between those.
std::string compared(const Question& question, std::string_view word);

// Of one pattern of the query. `algorithm` does the exact searches.
Positions positions_of(const Question& question, const Query& query, std::size_t pattern,
                       Algorithm algorithm = Algorithm::automatic);

// One result for each pattern. Many exact patterns take time linear in the input and the output.
std::vector<Found> search(const Question& question, const Query& query,
                          Algorithm algorithm = Algorithm::automatic);

// Whether that is one of the pattern's positions, in time that does not grow with the text.
bool is_position(const Question& question, const Query& query, std::size_t pattern,
                 std::size_t position);

// The same case with `change` applied to every letter but the patterns' wildcards.
template <class Change>
Query with_letters(Query query, const Change& change) {
  for (char& letter : query.text) letter = change(letter);
  for (std::string& pattern : query.patterns) {
    for (char& letter : pattern) letter = letter == query.wildcard ? letter : change(letter);
  }
  return query;
}

}  // namespace pedra::query
