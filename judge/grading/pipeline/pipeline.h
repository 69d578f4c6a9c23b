// The one way that a submission is graded.
#pragma once

#include <functional>

#include "judge/grading/report.h"
#include "judge/program/intake/submission.h"
#include "judge/task/assignment/exam.h"
#include "sandbox/sandbox.h"

namespace pedra::judge {

// Called from any thread, one call at a time. A total of 0 means that the amount is unknown.
using Progress = std::function<void(const Text& stage, std::size_t done, std::size_t total)>;

// What the report must be true about. Runs that cannot change that are left out.
enum class Needed { every_run, verdicts_of_groups, verdicts_of_strategies };

struct GradingOptions {
  unsigned jobs = 1;
  bool counterexamples = true;  // and the memory check that follows a crash
  bool memcheck = false;        // even without a crash
  bool algorithms = true;       // to recognise them even if no rule asks for any
  Needed needed = Needed::every_run;
  Progress progress = [](const Text&, std::size_t, std::size_t) {};
  // May be called once, before the search for counterexamples, with the final scores.
  std::function<void(const Report&)> scored = [](const Report&) {};
};

// A fault of ours gives a judge_error report. Throws only sandbox::Interrupted.
Report grade(const Submission& submission, const Exam& exam, sandbox::Sandbox& sandbox,
             const GradingOptions& options);

// For a fault that struck before grade() could be called.
Report judge_error(const std::string& submission, const Exam& exam, Text problem);

// For an exercise of a list that the student did not do. It scores 0.
Report missing_exercise(const std::string& submission, const Exam& exam, Text why);

// Sets every score, and the strategies' and the submission's verdicts, from the groups' verdicts,
// the deviations and the memory errors. It runs nothing, so new weights need no new runs.
void score(Report& report, const Exam& exam);

}  // namespace pedra::judge
