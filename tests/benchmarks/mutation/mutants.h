// Small mechanical changes to a C source.
#pragma once

#include <string>
#include <vector>

namespace pedra::mutation {

struct Mutant {
  std::string source;
  std::string line;  // the changed one, with the change between « and »
};

// One mutant for each way to change one operator, constant, length, index or keyword. Only
// indented lines are changed, which leaves out comments and the heads of functions.
std::vector<Mutant> mutants_of(const std::string& source);

}  // namespace pedra::mutation
