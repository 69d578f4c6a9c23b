// How a run went wrong. Shrinking keeps the symptom, so that it does not drift to another fault.
#pragma once

#include "judge/run/runner.h"

namespace pedra::judge {

enum class Symptom {
  // Of one line.
  missed,          // N for a match
  false_match,     // S for none
  wrong_position,  // a position where nothing matches
  wrong_tie,       // a true position, but not the one asked for
  wrong_count,
  malformed,
  // Of the whole run.
  missing_answers,  // some or all
  extra_answers,
  crash,
  hang,
  memory,
  flood,
};

inline bool is_of_one_line(Symptom symptom) { return symptom <= Symptom::malformed; }

// Running the failure again costs a whole limit.
inline bool is_costly(Symptom symptom) { return symptom >= Symptom::hang; }

// Absent if the run passed, or if each wrong line has a symptom of its own.
std::optional<Symptom> symptom_of(const Run& run, const testsets::Test& test);

Symptom symptom_of(const Mismatch& mismatch, const testsets::Test& test, const Rules& rules);

// The lines of a run that show a one-line symptom.
std::vector<Mismatch> lines_showing(Symptom symptom, const Run& run, const testsets::Test& test,
                                    const Rules& rules);

bool shows(Symptom symptom, const Run& run, const testsets::Test& test, const Rules& rules);

}  // namespace pedra::judge
