// What each basic block does, in a program that was built for tracing.
#pragma once

#include "tracing.h"

namespace pedra::judge {

// A block is known by the low bits of its distance from the recorder's function.
inline constexpr unsigned block_bits = 24;
inline constexpr Block block_mask = (Block{1} << block_bits) - 1;

// Takes any text. It knows the names of x86-64's and arm64's instructions.
BlockTraits read_disassembly(std::string_view listing);

}  // namespace pedra::judge
