// Counts the work of a run under valgrind. Unlike a time, a count is the same on a busy machine.
#pragma once

#include <cstdint>

#include "judge/basics/text/errors.h"
#include "judge/program/run/runner.h"

namespace pedra::judge {

// This says nothing about the program.
class CannotCount : public JudgeFault {
  using JudgeFault::JudgeFault;
};

// Of the whole run, with its threads and children. `plain` is the same run without valgrind.
// Throws CannotCount.
std::uint64_t count_instructions(const Runner& runner, const Test& test, const Run& plain,
                                 const std::string& valgrind);

// A copy whose steps can be counted, in any language. Throws CannotCount.
Program countable_copy(Program program, const Assignment& assignment, sandbox::Sandbox& sandbox);

// Its instructions, and those of a plain loop for each letter that the C library compares, copies
// or measures. The runner has a countable_copy(). Otherwise as count_instructions().
std::uint64_t count_steps(Runner runner, const Test& test, const Run& plain);

}  // namespace pedra::judge
