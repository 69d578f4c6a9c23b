// The inputs of the solve benchmark.
#pragma once

#include <cstddef>
#include <span>
#include <string>

#include "reference/cases.h"

namespace pedra::bench {

struct Workload {
  const char* name;
  const char* peer;        // an exercise of plain_solver
  const char* assignment;  // in YAML, which says the same as the next three; null for the library
  Rules rules;
  Layout layout = {};
  std::string alphabet = Bounds().alphabet;
};

std::span<const Workload> workloads();

// Random cases. Half the patterns are taken from their text, and then given the errors allowed.
void write_input(const std::string& path, const Workload& workload, std::size_t cases,
                 std::size_t text_size, unsigned seed);

}  // namespace pedra::bench
