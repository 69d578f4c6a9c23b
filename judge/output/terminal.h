#pragma once

#include "judge/grading/report.h"
#include "screen.h"

namespace pedra::judge {

// The heading and the table, which are known before the counterexamples are.
void show_scores(const Report& report, Screen& screen);
void show_details(const Report& report, Screen& screen);

inline void show(const Report& report, Screen& screen) {
  show_scores(report, screen);
  show_details(report, screen);
}

}  // namespace pedra::judge
