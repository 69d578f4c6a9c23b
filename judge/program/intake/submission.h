// A student's files, read into memory. What is on disk is never changed.
#pragma once

#include <string>
#include <vector>

#include "judge/basics/files/raw_entry.h"
#include "judge/basics/text/text.h"
#include "sandbox/tree.h"

namespace pedra::judge {

using sandbox::Entry;
using sandbox::Tree;

struct Submission {
  std::string name;
  Tree files;
  Text refusal;  // if not empty, why it cannot be graded
  std::vector<Text> notes;
  // For an exercise of a list: the files that its program may start in. Empty for any.
  std::vector<std::string> mains;
};

// Takes a folder, an archive or one file. Throws BadInput or JudgeFault if the path cannot be read,
// which is not the student's doing.
// Any of `left_out` that lie in the folder are not the student's.
Submission read_submission(const std::string& path, const std::vector<std::string>& left_out = {});

std::string digest_of(const Submission& submission);

}  // namespace pedra::judge
