// Each parser of ours that a student's bytes reach.
#pragma once

#include <string>
#include <vector>

namespace pedra::testing {

struct FuzzTarget {
  std::string name;
  void (*run)(const std::string& bytes);  // throws std::logic_error if a promise is broken
  std::vector<std::string> seeds;
};

const std::vector<FuzzTarget>& fuzz_targets();

}  // namespace pedra::testing
