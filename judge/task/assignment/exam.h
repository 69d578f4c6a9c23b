#pragma once

#include "assignment.h"

namespace pedra::judge {

// An assignment with its tests made.
struct Exam {
  Assignment assignment;
  std::vector<Group> groups;               // those that count, with weights that add up to 100
  Test sample;                             // kept even if its group is dropped
  std::vector<std::string> group_digests;  // of each group's name and tests, but not its weight
  std::string digest;                      // of those

  const Task& task() const { return *assignment.task; }

  // Those that students may see in place of a group's.
  std::span<const Test> public_tests(const Group& group) const;
};

// Throws BadInput if a group setting or an instructor's input file is wrong.
Exam make_exam(Assignment assignment);

// Likewise, from groups that its task has generated earlier.
Exam make_exam(Assignment assignment, std::vector<Group> groups);

// From the groups and the sample of an earlier exam of the same assignment. It runs nothing.
Exam exam_from(Assignment assignment, std::vector<Group> groups, Test sample);

}  // namespace pedra::judge
