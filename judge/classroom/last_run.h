// The grades that a results folder holds, and how a new run differs from them.
#pragma once

#include "memory.h"

namespace pedra::judge {

// From class.json, with what grades.csv was made from. Absent if no run has finished there.
std::optional<ClassReport> read_last_run(const ResultsFolder& folder);

// For a folder that has no Memory: its seed, and the scale that its grades.csv is in.
Memory memory_from(const ClassReport& last, const ResultsFolder& folder);

// Such a folder has the full reports among the pages to send. They go to staff/.
void move_full_reports(const ResultsFolder& folder);

// In the order of the rows; then those who have left the class.
std::vector<GradeChange> changes_between(const ClassReport& last, const ClassReport& now);

// Earlier releases kept no task, but their counterexamples hold cases with the answers that were
// due.
bool contradicts_its_reports(const Task& task, const ResultsFolder& folder);

}  // namespace pedra::judge
