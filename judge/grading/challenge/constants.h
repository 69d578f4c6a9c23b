// The whole numbers in a program's source, however they are written, and what is done with them.
#pragma once

#include <span>
#include <vector>

#include "judge/program/languages/tokens.h"
#include "judge/task/traps.h"

namespace pedra::judge {

struct Constant {
  testsets::Wide value = 0;
  bool multiplies = false;  // something is multiplied by it
  bool divides = false;     // something is taken modulo it
  bool is_a_size = false;   // of an array, or of a shift
};

// Each value once, in the order of their first appearance. It is a rough reading, without scopes or
// types, so it may only choose what to try.
std::vector<Constant> constants_in(std::span<const Token> tokens);

}  // namespace pedra::judge
