// Many patterns through a hash table of their first letters. Each place in the text is looked up,
// and compared with the patterns that may start there. The table costs far less to build than an
// automaton, but patterns that start alike make the search slow, so it has a budget.
#pragma once

#include <cstddef>
#include <span>

#include "../solve.h"

namespace pedra::many {

// A shorter pattern would make every prefix short, and is left to the caller.
inline constexpr std::size_t kShortestPrefix = 4;

// Adds the rising positions of each longer pattern to its result. Takes what it compares off
// `budget`, and gives up if that becomes negative.
void search_by_prefixes(const Case& item, std::span<Found> results, std::ptrdiff_t& budget);

}  // namespace pedra::many
