// Tells which algorithm each strategy is, by what it does and never by what anything is called.
#pragma once

#include "judge/grading/report.h"
#include "judge/program/trace/calls.h"
#include "judge/program/trace/tracing.h"
#include "probes.h"

namespace pedra::judge {

// Builds the program for tracing once, and only if it is asked something.
class Inspector {
 public:
  Inspector(const Prepared& prepared, const Assignment& assignment, sandbox::Sandbox& sandbox)
      : prepared_(prepared), assignment_(assignment), sandbox_(sandbox) {}

  // Null if the program's language, or its build, does not allow it.
  const TracedProgram* subject();

  // One for each strategy. If a rule asks for algorithms, it makes a second experiment too.
  std::vector<Recognition> recognise_algorithms(unsigned jobs);

  // What that experiment found, at larger sizes. Empty if none was made.
  const std::vector<Recognition>& second_experiment() const { return second_experiment_; }

  std::optional<std::vector<LibraryCall>> calls(const std::vector<std::string>& names) const {
    return calls_in(prepared_, names, assignment_, sandbox_);
  }

 private:
  std::vector<Recognition> experiment(const SearchProbes& probes, Duration cpu, unsigned jobs);

  const Prepared& prepared_;
  const Assignment& assignment_;
  sandbox::Sandbox& sandbox_;
  bool has_tried_ = false;
  std::optional<TracedProgram> subject_;
  std::vector<Recognition> second_experiment_;
};

}  // namespace pedra::judge
