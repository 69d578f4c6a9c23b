// The recipes that a submission's files suggest.
#pragma once

#include "judge/program/languages/entry_points.h"
#include "judge/task/assignment/assignment.h"

namespace pedra::judge {

// Of a Makefile or a CMakeLists.txt.
Recipe from_build_file(const std::string& path, const Tree& sources,
                       const Conventions& conventions);

// Takes the flags that its sources may need from `build_file`, unless that is empty.
Recipe from_loose_files(const LooseProgram& program, const std::string& build_file,
                        const Tree& sources, const Conventions& conventions);

// The assignment's `build` and `run`, in `folder`.
Recipe from_commands(const std::string& folder, const Tree& sources,
                     const Conventions& conventions);

}  // namespace pedra::judge
