// A report as the flat list of tests that every platform wants.
#pragma once

#include "judge/grading/list_report.h"

namespace pedra::judge {

struct PlatformTest {
  std::string suite;  // the strategy, in English always, so that a test keeps its name between runs
  std::string name;
  Verdict verdict = Verdict::accepted;
  double score = 0;  // out of the suite's 100, before any penalty
  double max_score = 0;
  Duration cpu{};
  std::string output;  // printable lines
  double share = 1;    // of the submission's score, that its suite is worth
};

// One for each exercise, strategy and group. What is wrong with the submission as a whole (no
// build, a judge error, rejected deviations, a penalised memory error) is a further test, worth
// nothing.
std::vector<PlatformTest> tests_of(const ReportList& report, Language language);

// What the terminal shows, without colour.
std::string plain_text(const ReportList& report, Language language);

}  // namespace pedra::judge
