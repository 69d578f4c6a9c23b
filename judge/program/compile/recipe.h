// One way to make a program of a submission's files.
#pragma once

#include "entry_points.h"
#include "judge/program/remarks.h"
#include "judge/task/assignment/assignment.h"

namespace pedra::judge {

// One try at building.
struct Script {
  std::string command;  // for the shell
  std::string
      only_after;  // if not empty, a pattern that the messages of the earlier tries must match
  std::vector<Deviation> deviations;
  bool leaves_out = false;  // the sources that the program does not need
  // For every C and C++ compiler that the command starts, whatever its name.
  std::string c_flags;  // go first, so that the student's own win
  std::string cpp_flags;
  // These replace the flags for optimising and debugging. One that starts with "?" is given only to
  // a compiler that knows it.
  std::string last_flags;
};

struct Recipe {
  std::string method;  // as in BuildReport
  std::string label;   // the file that suggested it
  std::string folder;  // where to build and run
  std::vector<std::string> tools;
  std::vector<Script> scripts;      // each is tried on a fresh copy, until one leaves a program
  std::vector<std::string> launch;  // empty to look for an executable among what was built
  std::vector<Deviation> deviations;
  std::vector<std::string> sources;  // that it may use, likeliest first
  bool optimised_by_us = false;

  bool has_build_file() const { return method == "make" || method == "cmake"; }
};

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
