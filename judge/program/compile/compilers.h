// Stands between any build and its C and C++ compilers, the student's own Makefile included.
#pragma once

#include "judge/program/languages/language.h"

namespace pedra::judge {

struct WrappedScript {
  std::string command;
  Tree files;  // to lay over the sources
};

// Gives the compilers the script's flags, and makes them mark each source in what they make.
WrappedScript wrapped(const Script& script, const std::string& folder, const Tree& sources);

// The paths that are marked in an executable or a library, from `top`, where it was built.
std::vector<std::string> sources_marked_in(std::string_view binary, const std::string& top);

}  // namespace pedra::judge
