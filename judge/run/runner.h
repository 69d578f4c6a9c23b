// Runs one strategy of a program on a test, and judges that run.
#pragma once

#include "judge/build/build.h"
#include "judge/compare/compare.h"

namespace pedra::judge {

// How one strategy is really called, which may not be how the assignment says.
struct Calling {
  std::string strategy;
  std::vector<std::string> args;           // filled in
  std::optional<std::string> answer_file;  // in the program's files; absent for standard output
};

struct Run {
  Verdict verdict = Verdict::accepted;
  sandbox::Ending ending = sandbox::Ending::exited;
  int code = 0;
  sandbox::Usage usage;
  Differences comparison;  // empty unless the program exited with some output
  Text message;            // what happened, unless a mismatch says it
  std::string standard_error;
};

struct Runner {
  const Assignment& assignment;
  const Program& program;
  Calling calling;
  sandbox::Sandbox& sandbox;
  sandbox::Limits limits = assignment.run_limits;
  std::vector<std::string> environment;

  // `present` is laid over the program's files.
  sandbox::Result execute(std::span<const Case> cases, Tree present = {}) const;

  Run run(const testsets::Test& test) const;
};

// Describes the first thing wrong with a run that was not accepted.
Failure failure_of(const Run& run, const testsets::Test& test, const Rules& rules);

}  // namespace pedra::judge
