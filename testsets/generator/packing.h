// Cuts a group's cases into files.
#pragma once

#include <cstddef>
#include <vector>

#include "test_set.h"

namespace pedra::testsets {

// Keeps the order, except that files start and end on a match and on a miss by turns.
std::vector<Test> pack(const Rules& rules, std::vector<Case> cases, std::size_t cases_per_test);

// Makes the weights whole numbers that add up to 100. The first group, the sample, has 4 points,
// and the other mixed one 16. The rest share what is left, in proportion.
template <class Groups>
void set_weights(Groups& groups) {
  int points = 80;
  int weights = 0;
  for (const auto& group : groups) weights += group.mixed ? 0 : static_cast<int>(group.weight);
  for (auto& group : groups) {
    if (group.mixed) {
      group.weight = &group == &groups.front() ? 4 : 16;
      continue;
    }
    const int weight = static_cast<int>(group.weight);
    const int share = (points * weight + weights / 2) / (weights > 0 ? weights : 1);
    group.weight = share;
    points -= share;
    weights -= weight;
  }
}

}  // namespace pedra::testsets
