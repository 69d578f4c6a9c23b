// Runs a program so that it writes down each basic block that it enters.
#pragma once

#include <set>
#include <unordered_map>

#include "judge/program/choose/prepare.h"

namespace pedra::judge {

using Block = std::uint32_t;

// What a block does, as far as its instructions tell.
namespace trait {
inline constexpr unsigned loops = 1;        // its function has a loop, or calls itself
inline constexpr unsigned compares = 2;     // two strings, by a library
inline constexpr unsigned searches = 4;     // by a library
inline constexpr unsigned sets_bits = 8;    // with "or"
inline constexpr unsigned masks_bits = 16;  // with "and", of two values that are not constants
}  // namespace trait

// Blocks of the standard library's templates are not among these.
using BlockTraits = std::unordered_map<Block, unsigned>;

struct TracedProgram {
  Program program;
  std::vector<std::string> environment;
  BlockTraits traits;  // of a compiled program; a Python one tells them as it runs
  // The library functions that its own code names. Those of C++ are mangled. Absent if unknown.
  std::optional<std::set<std::string>> calls;
};

// Absent unless it is C or C++ that can be built again, or Python.
std::optional<TracedProgram> traced(const Prepared& prepared, const Assignment& assignment,
                                    sandbox::Sandbox& sandbox);

struct BlockTrace {
  std::vector<Block>
      blocks;          // in order, one thread after another; empty if the run did not end well
  BlockTraits traits;  // beside the program's
};

BlockTrace trace_of(const TracedProgram& subject, const Assignment& assignment,
                    const Invocation& invocation, const TestCase& item, sandbox::Sandbox& sandbox);

}  // namespace pedra::judge
