#include "alphabet.h"

namespace pedra::input {

Alphabet::Alphabet(std::string_view letters, const fast::Kernels& kernels) : kernels_(kernels) {
  for (const char letter : letters) has_[letter] = true;
  for (std::size_t first = 0; first < textbook::kByteValues; ++first) {
    if (!has_[static_cast<char>(first)]) continue;
    std::size_t last = first;
    while (last + 1 < textbook::kByteValues && has_[static_cast<char>(last + 1)]) ++last;
    ranges_.push_back({fast::repeated(static_cast<char>(first)),
                       fast::repeated(static_cast<char>(last - first))});
    first = last;
  }
}

}  // namespace pedra::input
