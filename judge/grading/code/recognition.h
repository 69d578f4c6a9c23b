// Tells which algorithm each strategy is, by what it does and never by what anything is called.
#pragma once

#include "judge/grading/report.h"
#include "judge/program/trace/tracing.h"

namespace pedra::judge {

// Builds the program for tracing once, and only if it is asked something.
class Inspector {
 public:
  Inspector(const Prepared& prepared, const Assignment& assignment, sandbox::Sandbox& sandbox)
      : prepared_(prepared), assignment_(assignment), sandbox_(sandbox) {}

  // Null if the program's language, or its build, does not allow it.
  const TracedProgram* subject();

  // One for each strategy.
  std::vector<Recognition> recognise_algorithms(unsigned jobs);

 private:
  const Prepared& prepared_;
  const Assignment& assignment_;
  sandbox::Sandbox& sandbox_;
  bool has_tried_ = false;
  std::optional<TracedProgram> subject_;
};

}  // namespace pedra::judge
