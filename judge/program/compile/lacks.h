// Tells a failure that this machine caused from one of the student's. A message only chooses a
// probe, and the machine is to blame if that fails too.
#pragma once

#include "judge/task/assignment/assignment.h"
#include "sandbox/sandbox.h"

namespace pedra::judge {

// Each function says what the machine lacks, with the remedy, or nothing. It quotes only what is in
// the sources, since a run's messages could hold a hidden test.
struct Lacks {
  const sandbox::Tree& sources;
  const std::vector<std::string>& paths;  // of the program's own, with its build file
  const Assignment& assignment;
  sandbox::Sandbox& sandbox;

  Text in_build(std::string_view log) const;
  Text in_run(std::string_view errors, int exit_status) const;
  // For a program that never answers, and says nothing that tells why.
  Text in_silence() const;
};

}  // namespace pedra::judge
