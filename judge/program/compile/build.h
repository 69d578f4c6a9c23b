// Follows a recipe in the sandbox.
#pragma once

#include "judge/program/remarks.h"
#include "recipes.h"
#include "sandbox/sandbox.h"

namespace pedra::judge {

// Something that can be run.
struct Program {
  Tree files;
  std::string folder;
  std::vector<std::string> launch;  // the words before the arguments
  std::string label;                // tells it from the submission's other programs
  std::vector<Deviation> deviations;
  std::vector<std::string> sources;
  std::string language;    // its name; empty if it is none of the table's
  std::string executable;  // among the files, if one is started
  std::string keys;        // typed for a program that waits for the keyboard
  std::string setup;       // shell commands that do outside what was done to `files` for its sake
  // Files of the submission that are left out of `files` until a run shows that they matter.
  std::vector<std::string> spare_data;
};

Program with_spare_data(Program program, const Tree& sources);

// Whether it is an executable, which needs no interpreter.
bool is_native(const Program& program);

struct Build {
  BuildReport report;
  std::vector<Program> programs;  // several if it left executables and none has the name asked for
  Recipe recipe;                  // with only the script that worked
  Text problem;                   // why there is no program
  Text lack;                      // if that may be this machine's fault, what it lacks
  sandbox::Duration time{};       // that its scripts took, waiting for a core aside
};

Build build(const Recipe& recipe, const Tree& sources, const Assignment& assignment,
            sandbox::Sandbox& sandbox);

// After a failed build: throws JudgeFault if the tools cannot build a trivial program either.
void rule_out_the_toolchain(const Recipe& failed, const Assignment& assignment,
                            sandbox::Sandbox& sandbox);

// Without the last two, Clang and GCC 13 stop a function that ends without its `return`.
inline const std::string no_optimisation = "-O0 ?-fno-unreachable-traps ?-fno-strict-return";

// `program` with its C and C++ built again, by the recipe that worked, with other flags for
// optimising and debugging. Absent if that fails.
std::optional<Program> rebuilt(Program program, Recipe recipe, const std::string& flags,
                               const Tree& sources, const Assignment& assignment,
                               sandbox::Sandbox& sandbox);

}  // namespace pedra::judge
