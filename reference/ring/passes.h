// Reduces the ring and the two directions to plain left-to-right searches.
#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <string_view>

#include "../algorithms/observer.h"
#include "../rules.h"
#include "../trace.h"

namespace pedra::ring {

// The index reached by going `steps` letters backwards from index 0 of a ring of `size` letters.
inline std::size_t index_before_start(std::size_t steps, std::size_t size) {
  return size - 1 - (steps + size - 1) % size;
}

// Fills `out` from text[start] on, going round as often as it takes. Needs start < text.size().
void unroll(std::string_view text, std::size_t start, std::span<char> out);

// Its windows stand for the positions in rising order, each once. Neither word may be empty.
Pass make_pass(const Rules& rules, std::string_view pattern, std::string_view text,
               Direction direction);

using PlainSearch = std::function<void(const Pass&, const textbook::Found&)>;

// Calls `search` for each pass that can change the answer. `all` is as for a Tally.
Answer solve_by_passes(const Rules& rules, std::string_view pattern, std::string_view text,
                       const PlainSearch& search, std::vector<std::size_t>* all = nullptr);

}  // namespace pedra::ring
