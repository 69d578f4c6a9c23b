// Families with many patterns for one text.
#pragma once

#include "sketch.h"

namespace pedra::testsets::search {

// Parts of one word, some with a wrong last letter, in pieces of that word. So one pattern ends
// inside another, or starts inside a false start of another, in every way.
std::vector<Query> parts_of_a_word(Sketch& sketch, std::size_t count, std::size_t most_patterns);

// The smallest cases that need each kind of link in an automaton.
std::vector<Query> link_traps(Sketch& sketch);

// So many patterns, the last of which matches, and half of the others. They are as long as the
// bounds allow, and the text as long as the budget does.
Query large_dictionary(Sketch& sketch, std::size_t patterns, std::size_t text);

// Random patterns of the greatest length, which share little, so that their trie is as large as a
// test may make it. The text holds the last and the first.
Query widest_dictionary(Sketch& sketch);

}  // namespace pedra::testsets::search
