// Times a program on a case that it is known to finish, where its instructions cannot be counted.
#pragma once

#include "judge/program/run/runner.h"
#include "profile.h"

namespace pedra::judge {

// The least CPU time of a few runs, in nanoseconds.
Cost time_startup(const Runner& runner, const Test& idle, const Run& first);

// The CPU time of the test's one case, in nanoseconds. The case is repeated within a run until it
// stands out from `startup`.
Cost time_case(Runner runner, const Test& test, const Run& first, Cost startup);

}  // namespace pedra::judge
