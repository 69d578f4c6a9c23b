// Runs a submission on an input that its author chose. No score comes of it.
#pragma once

#include "judge/program/intake/submission.h"
#include "judge/task/assignment/list.h"
#include "judge/task/verdict.h"
#include "sandbox/sandbox.h"

namespace pedra::judge {

struct OwnRun {
  std::string strategy;
  std::optional<Verdict> verdict;  // absent if it ended well, and the right answer is not known
  Text message;                    // on what went wrong
  std::string output;              // printable, as is the next
  std::string standard_error;
};

// It holds nothing of any test, nor of what the instructor's programs say for staff.
struct OwnOutcome {
  Text problem;  // why nothing was run
  std::optional<std::string> expected;
  std::vector<OwnRun> runs;
  std::vector<Illustration> drawings;  // of the first few cases
};

// Throws BadInput if the statement's layout or limits rule the input out. It runs nothing.
Cases own_cases(const Task& task, std::string_view input);

// `part` is the exercise's place. Throws as prepare() does.
OwnOutcome try_own_input(Submission submission, const ExamList& exams, std::size_t part,
                         std::string_view input, sandbox::Sandbox& sandbox);

}  // namespace pedra::judge
