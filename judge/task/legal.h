// What follows from an assignment's promises and its validator, beside the members of Task.
#pragma once

#include "task.h"

namespace pedra::judge {

// The test itself if it is legal. For a validator that demands more cases, a few copies of it in
// one file. A part of a legal file need not be legal, so it goes through this before it is run.
std::optional<Test> made_legal(const Task& task, Test test);

// Says how many of Pedra's cases for this seed the validator takes out of the groups that count.
// Empty if none.
Text cases_left_out(const Task& task, std::uint64_t seed, std::span<const Group> counted);

}  // namespace pedra::judge
