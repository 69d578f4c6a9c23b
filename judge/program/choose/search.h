// Tries a submission's programs on the sample, likeliest first, and takes the first that answers.
#pragma once

#include "contenders.h"
#include "judge/program/run/discovery.h"

namespace pedra::judge {

// What came of one program, or of a build that left none.
struct TriedProgram {
  Contender::Rank rank;
  std::string path;  // the contender's
  Build build;       // without its programs
  std::optional<Discovery> found;
  bool fails_when_optimised = false;

  bool answers() const { return found && found->answers; }
  const Text& lack() const { return found ? found->lack : build.lack; }
};

// Absent if there is nothing to try.
std::optional<TriedProgram> search_for_program(const Tree& sources, const Exam& exam,
                                               sandbox::Sandbox& sandbox, unsigned jobs);

}  // namespace pedra::judge
