// A second opinion on the mutants that pass the tests. It shares no code with the generator.
#pragma once

#include <vector>

#include "judge/task/task.h"
#include "testsets/generator/test_set.h"

namespace pedra::mutation {

// 500,000 random cases of the stones assignment, answered by the brute force.
std::vector<testsets::Test> random_tests();

// 60,000 random cases of one of the other built-ins, in files.
std::vector<judge::Cases> random_searches(const judge::Task& task);

}  // namespace pedra::mutation
