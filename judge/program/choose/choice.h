// From what came of each program, the one to grade.
#pragma once

#include "contenders.h"
#include "judge/basics/files/paths.h"
#include "judge/program/run/discovery.h"

namespace pedra::judge {

// What came of one program, or of a build that left none.
struct Attempt {
  Contender::Rank rank;
  std::string path;  // the contender's
  Build build;       // without its programs
  std::optional<Discovery> found;
  bool fails_when_optimised = false;

  bool answers() const { return found && found->answers; }
  const Text& lack() const { return found ? found->lack : build.lack; }
};

// It does not build or does not end well, unlike a generator of inputs, which only gives no
// answers.
inline bool is_broken(const Attempt& attempt) {
  return !attempt.found || (!attempt.answers() && attempt.found->fails);
}

// The sources that a build file should have built are a second chance for it, not another program.
inline bool stands_in_for(const Attempt& build_file, const std::string& path) {
  return build_file.build.recipe.has_build_file() && build_file.path != path &&
         is_below(path, folder_of(build_file.path));
}

// The first that answers, with its deviations and its rivals. If none does, the one that the
// student most likely meant. There is at least one.
Attempt choose_among(const std::vector<Attempt>& attempts, const Tree& sources);

}  // namespace pedra::judge
