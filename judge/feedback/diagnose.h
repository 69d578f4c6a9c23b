// Says what a shrunk failure shows, claiming no more than further runs support.
#pragma once

#include "lab.h"

namespace pedra::judge {

struct Diagnosis {
  std::string kind;
  Text explanation;
  std::optional<std::size_t> threshold;
};

// `failure` shows the symptom, and was shrunk.
Diagnosis diagnose(Lab& lab, const Trial& failure, Symptom symptom);

// From the symptom alone.
Diagnosis plain_diagnosis(Symptom symptom, const Rules& rules);

// "The match starts at 1 and reads backwards across the seam (1, then 3)."
Text describe_match(Match match, const Case& item);

}  // namespace pedra::judge
