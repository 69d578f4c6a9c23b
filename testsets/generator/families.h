// The families of cases. Each adds to a draft, within the draft's bounds and of its kinds, so
// one family serves both a group of short plain cases and the group that mixes everything.
// A `budget` is about how many letters a family may add.
#pragma once

#include <cstddef>

#include "draft.h"

namespace pedra::testsets {

// Matches at every offset around the start, the end and the seam. When the budget is short, those
// that touch an end or leave one letter on a side of the seam come first.
void add_offsets(Draft& draft, std::size_t pattern, std::size_t text, std::size_t budget);

// A match and a miss for every pattern length from `shortest`; past 130, for the round ones.
void add_pattern_lengths(Draft& draft, std::size_t shortest);

// A match that touches the end of the text, for every text length up to 300 and the round ones.
void add_text_lengths(Draft& draft);

// These two cross the classes of pattern length (1 to 5, around each power of two, and the
// longest) with the places of a match.

// Every place in the first 64 letters, which is every place in a vector.
void add_near_places(Draft& draft);

// The end of the longest text, and around each power of two. Past 16,384 the classes take turns,
// but at 65,536. The farthest places come first.
void add_far_places(Draft& draft, std::size_t shortest);

// A match across each place where a program may cut the text into blocks or parts.
void add_spans(Draft& draft);

// Matches that end input lines of round lengths.
void add_round_lines(Draft& draft);

// Random sizes, kinds and places; two in three match.
void add_assorted(Draft& draft, std::size_t count, std::size_t budget);

// Patterns that go round up to `longest_ring` letters, from the worst start and up to the most
// laps.
void add_laps(Draft& draft, std::size_t longest_ring);

// One letter wrong at each place of a pattern of this length; at both ends first.
void add_wrong_letters(Draft& draft, std::size_t pattern, std::size_t budget);

// The longest texts, with a near miss at the end or across it and no match.
void add_long_misses(Draft& draft, std::size_t budget);

// Texts that hold the pattern with letters swapped, dropped, added, or read with a turn.
void add_distortions(Draft& draft, std::size_t count);

// Every letter at both ends of a match, and in the place of every other letter.
void add_letters(Draft& draft);

// Patterns that would match if some letter stood just outside the text.
void add_overhangs(Draft& draft);

// Self-overlapping patterns of `shortest` letters or more, each after one false start. The
// histories go deeper, into far fewer patterns.
void add_overlaps(Draft& draft, std::size_t shortest, std::size_t count);

// Matches that are found only after giving up 1, 2, 3 and more borders in a row.
void add_fallback_chains(Draft& draft);

// Long periodic texts and patterns: the most matches, and the longest borders.
void add_repetitions(Draft& draft);

// Runs, false starts and partial matches that are long or many enough for a counter to wrap, or for
// a search to change its method.
void add_counters(Draft& draft);

// Two to four matches in one text.
void add_ties(Draft& draft, std::size_t count, std::size_t budget);

// Runs of lines in which whatever one line leaves behind changes the answer to the next.
void add_neighbours(Draft& draft, std::size_t pattern, std::size_t text);

// Cases that come back, the same or changed, when a byte that counts the cases has its old value.
void add_returns(Draft& draft);

// For tables of shifts that hash up to four letters: matches that a search reaches in eight small
// shifts, each by other letters. They take no seed, since a fault shows in only a few of thousands.
void add_small_shifts(Draft& draft);

// Texts that hold no match, but a word with the same polynomial hash as the pattern.
void add_collisions(Draft& draft, bool shares_patterns);

}  // namespace pedra::testsets
