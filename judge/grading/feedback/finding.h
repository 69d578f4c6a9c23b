// From one failure to a small input that surely shows it, and to what it says about the program.
#pragma once

#include "candidates.h"
#include "lab.h"
#include "reproduce.h"

namespace pedra::judge {

struct Finding {
  Symptom symptom;
  Trial trial;
  bool shrunk = true;  // false if it is as large as a test
  unsigned runs = 0;   // made to confirm it
  unsigned failures = 0;
  Diagnosis diagnosis;
  Origin origin = Origin::shrunk_from_hidden;
  std::optional<GeneratedTest> generated;  // if `pedra gen` is the short way to write it
};

// Runs the cases several times, to see how often they show the candidate's symptom.
Finding repeat_runs(Lab& lab, const Cases& cases, const Candidate& candidate);

// The failed test as it is.
Finding whole_test(Lab& lab, const Candidate& candidate);

// Shrinks it, runs it again, and claims no more about it than those runs support.
Finding investigate(Lab& lab, const Candidate& candidate);

}  // namespace pedra::judge
