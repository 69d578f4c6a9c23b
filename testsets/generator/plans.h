// Which families of cases go into which group.
#pragma once

#include <span>

#include "sampler.h"

namespace pedra::testsets {

// Fourfold room in a time limit of 2 s for a real program that starts threads for every case.
inline constexpr std::size_t most_cases = 2000;

struct Plan {
  std::string_view name;
  int weight = 0;                    // relative to the other groups that apply
  Skills allowed = 0;                // beside its feature
  void (*fill)(Sampler&) = nullptr;  // takes nothing if the group does not apply
  Skills feature = 0;                // what leaves all the tests when the group is dropped
  Skills needs = 0;                  // features of others, which it keeps when they are dropped
  std::size_t cases_per_file = few_cases;
  std::size_t work_per_file = file_work;  // unless one case is more
  bool mixed = false;
};

std::span<const Plan> plans();

// On a ring, a pattern that is longer than its text is a matter of laps, and may be mixed.
inline Skills allowed_in(const Plan& plan, const Rules& rules) {
  return plan.allowed | plan.feature |
         (plan.name == "combined" && rules.on_a_ring() && rules.cyclic ? skill::longer : 0);
}

void fill_combined(Sampler& sampler);

}  // namespace pedra::testsets
