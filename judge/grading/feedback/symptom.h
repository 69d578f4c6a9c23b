// What went wrong in a run.
#pragma once

#include "judge/grading/report.h"
#include "judge/program/run/runner.h"

namespace pedra::judge {

struct Trial {
  Test test;
  Run run;
};

// Running the failure again costs a whole limit.
inline bool is_costly(Symptom symptom) { return symptom >= Symptom::hang; }

// Absent if the run passed, or if each wrong answer has a symptom of its own.
std::optional<Symptom> symptom_of(const Run& run, const Test& test);

// The cases that show a symptom of one case.
std::vector<Mismatch> cases_showing(Symptom symptom, const Trial& trial);

bool shows(Symptom symptom, const Trial& trial);

// Describes the first thing wrong with a run that was not accepted.
Failure failure_of(const Run& run, const Test& test, const Assignment& assignment);

}  // namespace pedra::judge
