// Finds out, on public cases, where and how a program must be run, and which file it answers in.
#pragma once

#include "judge/task/assignment/exam.h"
#include "runner.h"

namespace pedra::judge {

struct Discovery {
  Program program;  // without the files that it overwrites; with every deviation
  std::vector<Invocation>
      invocations;       // by strategy; as the assignment says where nothing was found
  bool answers = false;  // some strategy wrote something shaped like answers
  bool fails = false;    // some strategy did not end well, or answered on the screen
  Text ambiguity;        // if not empty, two readings are possible and none was chosen
  Text cannot_start;
  Text lack;    // of this machine, which may be why it gives no answers
  Text advice;  // if it stops for want of a module
};

// Each try gets a fraction of the time limit. If `patient`, one that needs more gets all of it.
Discovery discover(const Program& built, const Tree& sources, const Exam& exam,
                   sandbox::Sandbox& sandbox, unsigned jobs, bool patient);

}  // namespace pedra::judge
