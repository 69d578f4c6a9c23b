// Checks letters against an assignment's alphabet.
#pragma once

#include <cstddef>
#include <string_view>

#include "../algorithms/observer.h"

namespace pedra::input {

class Alphabet {
 public:
  explicit Alphabet(std::string_view letters) {
    for (const char letter : letters) has_[letter] = true;
  }

  // How many letters of the alphabet `bytes` starts with.
  std::size_t span(std::string_view bytes) const {
    std::size_t count = 0;
    while (count < bytes.size() && has_[bytes[count]]) ++count;
    return count;
  }

 private:
  textbook::ByLetter<bool> has_{false};
};

}  // namespace pedra::input
