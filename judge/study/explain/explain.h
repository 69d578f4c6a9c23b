// The parts of `pedra explain`.
#pragma once

#include "judge/output/screen.h"
#include "judge/task/task.h"
#include "spelling.h"

namespace pedra::judge {

// The answer as the task writes it, with its match drawn on the text. The task's alphabet and sizes
// do not apply.
void show_answer(const Task& task, const Case& typed, Screen& screen);

// One algorithm's tables and steps. Throws BadInput for `auto`, or a pattern too long to trace.
void show_trace(const Rules& rules, const Spelling& spelling, Algorithm algorithm, Screen& screen);

// The totals of every textbook algorithm. Throws BadInput for a pattern too long to trace.
void show_counts(const Rules& rules, const Spelling& spelling, Screen& screen);

}  // namespace pedra::judge
