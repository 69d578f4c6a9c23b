// Fresh cases like a given one, to learn whether a failure is the rule or the exception.
#pragma once

#include "skills.h"

namespace pedra::judge {

struct ProbeShape {
  std::size_t pattern;  // the least length
  std::size_t text;
  std::size_t spread = 0;  // how much longer each may be
  Skills skills = 0;
  Symptom symptom;  // near misses for a false match; otherwise cases that match at one position
};

// Always the same ones. There may be few or none where the bounds leave no room.
std::vector<Case> probes(const Rules& rules, const Bounds& bounds, const ProbeShape& shape);

}  // namespace pedra::judge
