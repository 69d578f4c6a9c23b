// Matches that need not be exact. Each function gives rising positions, from 1, and takes a pattern
// that is not empty.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "../fast/kernels.h"

namespace pedra::near {

using Positions = std::vector<std::size_t>;

// Where a window starts that differs from the pattern in at most `most` letters. The wildcard, in
// the pattern, equals any letter.
Positions with_mismatches(std::string_view pattern, std::string_view text, std::size_t most,
                          std::optional<char> wildcard = std::nullopt,
                          const fast::Kernels& kernels = fast::best_kernels());

// Where a part of the text ends that at most `most` insertions, deletions and substitutions turn
// into the pattern. `most` is less than the pattern's length. See fast/myers.h.
inline Positions with_edits(std::string_view pattern, std::string_view text, std::size_t most,
                            const fast::Kernels& kernels = fast::best_kernels()) {
  return kernels.with_edits(pattern, text, most);
}

}  // namespace pedra::near
