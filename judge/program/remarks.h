// What a report says of how a program was built and called.
#pragma once

#include <string>
#include <vector>

#include "judge/task/verdict.h"

namespace pedra::judge {

// A departure from the assignment that the judge worked around.
struct Deviation {
  std::string kind;
  Text message;
  // What a judge that works around nothing would say. Two cost no points: judge_error, where this
  // machine lacks something, and accepted, where the instructor never asked for it, or it may be
  // due to another exercise.
  Verdict if_rejected = Verdict::accepted;

  bool can_cost() const {
    return if_rejected != Verdict::judge_error && if_rejected != Verdict::accepted;
  }
};

struct BuildReport {
  std::string method;  // make, cmake, a language, command or executable
  std::string folder;  // in the submission; file names in the log start here
  std::string log;
  std::vector<std::string> sources;         // what the program was made from
  std::string program;                      // its main file, or its executable
  std::vector<std::string> other_programs;  // that the student may have meant instead
  std::string language;                     // that decides its time limit
};

}  // namespace pedra::judge
