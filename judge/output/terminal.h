#pragma once

#include "judge/grading/list_report.h"
#include "screen.h"

namespace pedra::judge {

// The heading and the table, which are known before the counterexamples are.
void show_scores(const ReportList& report, Screen& screen);
void show_details(const ReportList& report, Screen& screen);

inline void show(const ReportList& report, Screen& screen) {
  show_scores(report, screen);
  show_details(report, screen);
}

}  // namespace pedra::judge
