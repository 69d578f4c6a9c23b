// Which families of cases go into which group.
#pragma once

#include <span>

#include "sampler.h"

namespace pedra::testsets {

// Fourfold room in a time limit of 2 s for a real program that starts threads for every case.
inline constexpr std::size_t most_cases = 2000;

struct Plan {
  std::string_view name;
  int weight = 0;  // relative to the other groups that apply
  Skills allowed = 0;
  void (*fill)(Sampler&) = nullptr;  // takes nothing if the group does not apply
  std::size_t cases_per_file = few_cases;
  std::size_t work_per_file = file_work;  // unless one case is more
  bool mixed = false;
};

std::span<const Plan> plans();

// On a ring, a pattern that is longer than its text is a matter of laps, and may be mixed.
inline Skills allowed_in(const Plan& plan, const Rules& rules) {
  return plan.allowed |
         (plan.name == "combined" && rules.on_a_ring() && rules.cyclic ? skill::longer : 0);
}

void fill_combined(Sampler& sampler);

}  // namespace pedra::testsets
