// Families that put many traps in one text, so that few cases go far.
#pragma once

#include "sketch.h"

namespace pedra::testsets::search {

// A text of near misses: the pattern with each letter wrong in turn, and as many others wrong as
// may be. The ends come first. Returns that text, the same with a match after it, and the match
// alone.
std::vector<Query> gauntlet(Sketch& sketch, std::size_t pattern, std::size_t text);

// Windows with exactly the edits allowed, or one more: at the text's start, its end, or inside it.
std::vector<Query> edited_windows(Sketch& sketch, Edit edit, std::size_t count);

// A self-overlapping pattern, and a text of false starts, splices and overlapping matches.
void add_pieces(Draft& draft, std::size_t count, std::size_t text);

// Short words of two letters in a random text of those.
void add_binary_words(Draft& draft, std::size_t count, std::size_t text);

// The smallest cases on which well-known slips in border and shift tables lose the only match, or
// find one where there is none.
void add_table_traps(Draft& draft);

// The cases of add_collisions, with as many as possible sharing a pattern and a text.
void add_shared_collisions(Draft& draft);

// A match across each place where a program may cut the text into blocks or parts.
void add_spans(Draft& draft);

// Spaces inside, before and after the words, and letters that differ only in case.
void add_prose(Draft& draft);

}  // namespace pedra::testsets::search
