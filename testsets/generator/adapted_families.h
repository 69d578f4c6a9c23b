// The families of cases that know the assignment's errors, wildcards, patterns or notes.
#pragma once

#include "sampler.h"

namespace pedra::testsets {

// dense.cpp: many traps in one text, so that few cases go far.

// A text of near misses: the pattern with each letter wrong in turn, and as many others wrong as
// may be. The ends come first. Returns that text, the same with a match after it, and the match
// alone.
std::vector<Case> gauntlet(Sampler& sampler, std::size_t pattern, std::size_t text);

// Windows with exactly the edits allowed, or one more: at the text's start, its end, or inside it.
std::vector<Case> edited_windows(Sampler& sampler, Edit edit, std::size_t count);

// The smallest cases on which well-known slips in border and shift tables lose the only match, or
// find one where there is none.
void add_table_traps(Draft& draft);

// Spaces inside, before and after the words, and letters that differ only in case.
void add_prose(Draft& draft);

// dictionaries.cpp: many patterns for one text.

// Parts of one word, some with a wrong last letter, in pieces of that word. So one pattern ends
// inside another, or starts inside a false start of another, in every way.
std::vector<Case> parts_of_a_word(Sampler& sampler, std::size_t count, std::size_t most_patterns);

// The smallest cases that need each kind of link in an automaton.
std::vector<Case> link_traps(Sampler& sampler);

// So many patterns, the last of which matches, and half of the others. They are as long as the
// bounds allow, and the text as long as the budget does.
Case large_dictionary(Sampler& sampler, std::size_t patterns, std::size_t text);

// Random patterns of the greatest length, which share little, so that their trie is as large as a
// test may make it. The text holds the last and the first.
Case widest_dictionary(Sampler& sampler);

// The most patterns that end at one place, that start at one, that are equal, and that all match;
// and two lists that are the same but for where their patterns end.
std::vector<Case> extreme_dictionaries(Sampler& sampler);

// melodies.cpp: cases made of notes.

// The letters to draft with, one for each pitch or step. Fewer leave room to transpose without
// passing from B to C, or from G# to A.
std::string draft_letters_of_melodies(const Rules& rules, Skills allowed);

// Reads "a" as 0 semitones, "b" as 1 and so on: above the key, or as steps from a first note.
std::string played(std::string_view word, bool as_steps, int key = 0);

// Reads drafted letters as pitches or as steps, moves each pattern to another key, and spells it.
Case as_melody(Sampler& sampler, Case item, Reading reading);

// These two draft notes, and are to be taken with Reading::note.

// Each flat and each rare spelling, against the same pitch and against its neighbours.
void add_spellings(Draft& draft);

// Each step in another key, and beside the same step downwards or a semitone larger.
void add_steps(Draft& draft);

// speed.cpp: cases on which a quadratic search runs out of time, and a linear one in CPython does
// not.

// A batch for each file. None unless the bounds are large enough to tell a slow search.
void fill_speed(Sampler& sampler);

}  // namespace pedra::testsets
