// Ours and the peers, each made to do the whole job: ring, both directions, first position.
#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "reference/rules.h"

namespace pedra::bench {

// Answers the case with this index. This is the part that is timed.
using Solver = std::function<Answer(std::size_t index)>;

struct Searcher {
  std::string name;
  bool peer;
  // The cases outlive the solver. A peer needs patterns that are no longer than their texts.
  std::function<Solver(std::span<const Case>)> prepare;
};

inline constexpr const char* kAuto = "auto";

// kAuto first, then its slower paths, then the peers.
std::vector<Searcher> searchers();

// The m - 1 letters on each side of the seam. Peers copy only these, into a buffer they reuse.
void copy_seam(const Case& one, std::string& seam);

// Compiles the patterns beforehand, since that would cost far more than the search.
Solver prepare_hyperscan(std::span<const Case> cases);

}  // namespace pedra::bench
