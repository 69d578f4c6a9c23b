// Runs a program so that it writes down each basic block that it enters.
#pragma once

#include <unordered_map>

#include "judge/program/choose/prepare.h"

namespace pedra::judge {

using Block = std::uint32_t;

// What a block does, as far as its instructions tell.
namespace trait {
inline constexpr unsigned loops = 1;        // its function has a loop, or calls itself
inline constexpr unsigned compares = 2;     // by a template of C++, such as std::equal
inline constexpr unsigned searches = 4;     // by a library
inline constexpr unsigned sets_bits = 8;    // with "or"
inline constexpr unsigned masks_bits = 16;  // with "and", of two values that are not constants
inline constexpr unsigned multiplies = 32;
inline constexpr unsigned reads_letters = 64;
inline constexpr unsigned writes_letters = 128;
inline constexpr unsigned tests_equality = 256;
}  // namespace trait

// Blocks of the standard library's templates are not among these.
using BlockTraits = std::unordered_map<Block, unsigned>;

// In a trace, one of these plus a number says that a library compared, or hashed, so many letters.
inline constexpr Block letters_compared = 0x800000;
inline constexpr Block letters_hashed = 0x810000;
inline constexpr Block letters_mask = 0xffff;

struct TracedProgram {
  Program program;
  std::vector<std::string> environment;
  BlockTraits traits;
};

// Absent unless it is C or C++ that can be built again, or Python.
std::optional<TracedProgram> traced(const Prepared& prepared, const Assignment& assignment,
                                    sandbox::Sandbox& sandbox);

// In order, one thread after another.
using BlockTrace = std::vector<Block>;

// Empty if the run did not end well within `cpu`.
BlockTrace trace_of(const TracedProgram& subject, const Assignment& assignment,
                    const Invocation& invocation, const TestCase& item, Duration cpu,
                    sandbox::Sandbox& sandbox);

}  // namespace pedra::judge
