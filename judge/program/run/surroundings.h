// What a program may have had around it on the student's machine.
#pragma once

#include "judge/program/compile/build.h"

namespace pedra::judge {

// For a program that was run from a folder such as build/, and names its files from there.
inline const std::string fresh_folder = "pedra-run";

// The program as it is, and then in other folders and with lost folders made again. Only what its
// sources give a reason to try. Each comes with its deviations.
std::vector<Program> surroundings_for(const Program& program, const Tree& sources,
                                      const Conventions& conventions);

// With keys that end the usual "press Enter" and "0 to quit". Absent if it never reads the
// keyboard.
std::optional<Program> with_keys(Program program, const Tree& sources);

// `file` is absent for standard input.
Text input_in_words(const std::optional<std::string>& file);

// For a program that may ignore its input: one way to run it for each path of its own that it
// may read, with the input put there. Such paths as cannot be made here go to `elsewhere`.
std::vector<Program> with_input_at_own_paths(const Program& program, const Tree& sources,
                                             const std::optional<std::string>& file,
                                             std::vector<std::string>& elsewhere);

}  // namespace pedra::judge
