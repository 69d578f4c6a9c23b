// Texts that lead a search through all the states that it can be in. A search remembers little
// more than its last two windows, so what it does depends on a short *history* of letters.
#pragma once

#include "sampler.h"

namespace pedra::testsets {

// The texts of these may be longer than the bounds allow, and match many times.

// Every pattern of up to four letters, up to renaming, in a text of at most about `text` letters.
// That holds every word of 2m + 2 letters, or of as many as fit, over the pattern's letters and
// one foreign letter.
Cases short_histories(Draft& draft, std::size_t text);

// Longer patterns have too many histories. They get those that a search remembers something of:
// windows that overlap, and match but for a letter if any.

// Every pattern of 5 to 7 letters with three distinct ones, or to 9 with two, at every distance
// from itself.
Cases medium_histories(Draft& draft);

// Patterns with the most borders: short units said over and over, at each distance at which they
// overlap themselves, and words such as abacabad, at every distance.
Cases bordered_histories(Draft& draft);

// So many periodic or otherwise self-overlapping patterns, in texts of `text` letters or more.
Cases long_histories(Draft& draft, std::size_t count, std::size_t text);

// Every two letters in the place of a pattern's first two and of its last two, which filters hash.
Cases pair_histories(Draft& draft);

// Takes cases in whose answers a false match and a missed one both show. A count or a list shows
// every match, and gets the texts as they are. Any other answer hides all matches but one. It gets
// the texts with their matches spoiled, and then up to `matches` cases of one match each.
void take_histories(Sampler& sampler, const Cases& histories, Quota texts, Quota matches);

}  // namespace pedra::testsets
