// yaml-cpp lets a quote that was left open take in the keys below it, without a word.
#pragma once

#include <string_view>

namespace pedra::judge {

// Whether the value at `start` has a quote that is never closed, or only past a line that was meant
// as another key.
bool is_an_open_quote(std::string_view yaml, std::size_t start);

}  // namespace pedra::judge
