// Cases made of notes.
#pragma once

#include "sketch.h"

namespace pedra::testsets::search {

// The letters to draft with, one for each pitch or step. Fewer leave room to transpose without
// passing from B to C, or from G# to A.
std::string draft_letters_of_melodies(const Question& question, Skills allowed);

// Reads drafted letters as pitches or as steps, moves each pattern to another key, and spells it.
Query as_melody(Sketch& sketch, Query query, Reading reading);

// These two draft notes, and are to be taken with Reading::note.

// Each flat and each rare spelling, against the same pitch and against its neighbours.
void add_spellings(Draft& draft);

// Each step in another key, and beside the same step downwards or a semitone larger.
void add_steps(Draft& draft);

}  // namespace pedra::testsets::search
