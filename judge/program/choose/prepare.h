// From a submission's files to the one program that will be graded, and how to call it.
#pragma once

#include "judge/program/intake/submission.h"
#include "judge/program/run/discovery.h"

namespace pedra::judge {

struct Prepared {
  Verdict verdict = Verdict::accepted;  // anything else means that there is nothing to run
  Text problem;
  BuildReport build;
  Tree sources;  // with `recipe`, for building again
  Recipe recipe;
  Program program;
  std::vector<Invocation> invocations;
  bool fails_when_optimised = false;  // so `program` is not
  bool is_ready_made = false;         // it runs an executable that came with no source
  std::vector<Text> notes;
  std::vector<Text> caveats;  // further notes, which an instructor should see
};

// The verdict is judge_error if the machine lacks something that the program needs. Throws
// JudgeFault or sandbox::Error.
Prepared prepare(const Submission& submission, const Exam& exam, sandbox::Sandbox& sandbox,
                 unsigned jobs);

Prepared with_spare_data(Prepared prepared);

}  // namespace pedra::judge
