// What came of trying one of a submission's programs, or of a build that left none.
#pragma once

#include "contenders.h"
#include "judge/program/run/discovery.h"

namespace pedra::judge {

// What a few runs show of whether a program was written for this assignment.
struct Fit {
  bool passes_the_sample = false;
  bool follows_the_task = false;  // it gives several different answers that are right

  bool is_full() const { return passes_the_sample && follows_the_task; }
  friend auto operator<=>(const Fit&, const Fit&) = default;
};

struct TriedProgram {
  Contender contender;
  Build build;  // without its programs
  std::optional<Discovery> found;
  bool fails_when_optimised = false;
  bool is_declared = false;  // the commands or the top build file make it, as it was asked for
  std::optional<Fit> fit;    // absent until a choice needs it

  const Contender::Rank& rank() const { return contender.rank; }
  const std::string& label() const { return found ? found->program.label : contender.path; }
  bool answers() const { return found && found->answers; }
  // Unlike a generator of inputs, which ends well and only gives no answers.
  bool is_broken() const { return !found || (!answers() && found->fails); }
  const Text& lack() const { return found ? found->lack : build.lack; }
};

// Runs the program, the first time that it is asked.
Fit fit_of(TriedProgram& one, const Exam& exam, sandbox::Sandbox& sandbox);

// Whether some strategy passes each group's first test, of those that are small. It tells apart
// two exercises whose samples one program passes.
bool passes_small_tests(const Discovery& found, const Exam& exam, sandbox::Sandbox& sandbox);

}  // namespace pedra::judge
