// The search that takes over when the filter stops paying, as it does on nearly periodic text.
#pragma once

#include <cstddef>
#include <string_view>

#include "../algorithms/observer.h"

namespace pedra::fast {

// The strong good-suffix shift makes Boyer-Moore linear between matches, and Galil's rule makes it
// linear across them. Returns how many letters it found equal.
std::size_t boyer_moore_galil(std::string_view pattern, std::string_view text,
                              const textbook::Found& found);

}  // namespace pedra::fast
