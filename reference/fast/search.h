// Algorithm::automatic. docs/matching.md tells how it works.
#pragma once

#include <cstddef>
#include <string_view>

#include "../rules.h"
#include "kernels.h"

namespace pedra::fast {

struct Result {
  Answer answer = 0;
  // Letters verified one window at a time: the only cost that is not linear by construction.
  std::size_t verified = 0;
};

// Takes time linear in pattern and text, and reads no byte outside them. `all` is as for a
// ring::Tally.
Result search(const Rules& rules, std::string_view pattern, std::string_view text,
              const Kernels& kernels = best_kernels(), std::vector<std::size_t>* all = nullptr);

}  // namespace pedra::fast
