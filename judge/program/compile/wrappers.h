// Gives flags to the compilers of any build, the student's own Makefile included.
#pragma once

#include "recipes.h"

namespace pedra::judge {

struct WrappedScript {
  std::string command;
  Tree files;  // to lay over the sources
};

// Changes nothing if the script has no flags.
WrappedScript wrapped(const Script& script, const std::string& folder, const Tree& sources);

}  // namespace pedra::judge
