// Shares a submission's programs out among the exercises of a list.
#pragma once

#include "judge/program/intake/submission.h"
#include "judge/task/assignment/list.h"
#include "sandbox/sandbox.h"

namespace pedra::judge {

// What one exercise gets.
struct Share {
  std::vector<std::string> mains;  // as in Submission
  Text why_missing;                // if not empty, there is no program for it
  Text fault;                      // if not empty, why this machine cannot tell
};

struct Placement {
  std::vector<Share> shares;  // by part
  std::vector<Text> strays;   // on each program that goes to no exercise
  std::vector<Text> doubts;   // on each that nothing tells from a twin exercise's
};

// Runs nothing unless it is a list. A fault of ours in a run is the share's.
Placement place_programs(const Submission& submission, const ExamList& exams,
                         sandbox::Sandbox& sandbox, unsigned jobs);

}  // namespace pedra::judge
