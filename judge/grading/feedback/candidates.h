// Which of a strategy's failures are worth shrinking.
#pragma once

#include "shrink.h"
#include "symptom.h"

namespace pedra::judge {

struct FailedRun {
  const Test* test;
  Run run;
  std::size_t group = 0;
};

struct Candidate {
  Symptom symptom;
  const FailedRun* failed;
  std::optional<std::size_t> index;  // of the case, if one is to blame
  Simplicity rank;
};

// The simplest failure of each sort: crashes first, then the simplest, and last those costly to
// repeat.
std::vector<Candidate> candidates_in(const std::vector<FailedRun>& failures, const Task& task);

// Whether `other` would most likely shrink to what `found` did.
bool covers(const Candidate& found, const Candidate& other);

}  // namespace pedra::judge
