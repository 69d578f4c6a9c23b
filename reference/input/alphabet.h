// Checks letters against an assignment's alphabet, at the speed of a byte scan.
#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "../algorithms/observer.h"
#include "../fast/kernels.h"

namespace pedra::input {

class Alphabet {
 public:
  explicit Alphabet(std::string_view letters, const fast::Kernels& kernels = fast::best_kernels());

  // How many letters of the alphabet `bytes` starts with.
  std::size_t span(std::string_view bytes) const {
    std::size_t count = kernels_.span(bytes, ranges_);
    while (count < bytes.size() && has_[bytes[count]]) ++count;
    return count;
  }

 private:
  const fast::Kernels& kernels_;
  textbook::ByLetter<bool> has_{false};
  std::vector<fast::ByteRange> ranges_;
};

}  // namespace pedra::input
