// A text as pieces that each stand so many times in a row. Few pieces make a short description.
#pragma once

#include <string_view>
#include <vector>

namespace pedra::judge {

struct Repeat {
  std::string_view piece;
  std::size_t times = 1;
};

// What repeats is a few whole lines, or a few letters within a line.
enum class RepeatOf { lines, letters };

// Together they are the text. A repetition of fewer than `shortest` bytes is left as it stands.
std::vector<Repeat> repeats_in(std::string_view text, RepeatOf unit, std::size_t shortest);

}  // namespace pedra::judge
