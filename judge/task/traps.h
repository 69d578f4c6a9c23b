// Collisions for given hashes, as inputs of a task that has a layout.
#pragma once

#include "task.h"
#include "testsets/generator/twins.h"

namespace pedra::judge {

// The likeliest first. They take no seed.
std::vector<testsets::Trap> legal_traps(const Task& task, const testsets::Guesses& guesses);

TestCase case_for(const Task& task, const testsets::Trap& trap);

// Of those that keep the promises.
std::vector<Test> tests_of_traps(const Task& task, std::span<const testsets::Trap> traps);

}  // namespace pedra::judge
