// One way to make a program of a submission's files.
#pragma once

#include <memory>

#include "judge/program/remarks.h"
#include "sandbox/tree.h"

namespace pedra::judge {

// One try at building.
struct Script {
  std::string command;     // for the shell
  std::string only_after;  // if not empty, a pattern for the messages of the earlier tries
  std::vector<Deviation> deviations;
  std::vector<std::string> expected;  // sources that it is a deviation to leave out
  // For every C and C++ compiler that the command starts, whatever its name.
  std::string c_flags;  // go first, so that the student's own win
  std::string cpp_flags;
  // These replace the flags for optimising and debugging. One that starts with "?" is given only to
  // a compiler that knows it.
  std::string last_flags;
};

// What says how to build.
enum class Builder { language, make, cmake, command, none };

struct ProgrammingLanguage;

struct Recipe {
  Builder builder = Builder::language;
  const ProgrammingLanguage* language = nullptr;  // only with Builder::language
  std::string label;                              // the file that suggested it
  std::string folder;                             // where to build and run
  std::vector<std::string> tools;
  std::vector<Script> scripts;      // each is tried on a fresh copy, until one leaves a program
  std::vector<std::string> launch;  // empty to look for an executable among what was built
  std::vector<Deviation> deviations;
  std::vector<std::string> sources;  // that it may use, likeliest first
  bool optimised_by_us = false;
  sandbox::Tree added;  // to lay over the sources: a driver, and what it needs changed
  // With a driver: builds the student's files without it, so that any error is theirs.
  std::shared_ptr<const Recipe> alone;

  bool has_build_file() const { return builder == Builder::make || builder == Builder::cmake; }
  bool is_commanded() const { return builder == Builder::command; }
  std::string method() const;  // as in BuildReport
};

// A word of a command run in `folder`. It is never read as an option or a response file.
std::string file_argument(const std::string& folder, const std::string& path);

}  // namespace pedra::judge
