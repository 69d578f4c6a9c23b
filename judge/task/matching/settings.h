#pragma once

#include "matching_task.h"
#include "reference/solve.h"

namespace pedra::judge::matching {

// From what MatchingTask::save gave.
SharedTask restore(std::string_view saved);

// Throws BadInput with the names that there are.
Algorithm algorithm_from(const std::string& name);

// What `pedra init` writes: a short, commented assignment file with this task's rules.
std::string starter_file(const std::string& name, const MatchingTask& task);

}  // namespace pedra::judge::matching
