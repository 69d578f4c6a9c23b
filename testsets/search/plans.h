// Which families of cases go into which group.
#pragma once

#include "../generator/skill.h"
#include "sketch.h"

namespace pedra::testsets::search {

struct Plan {
  std::string_view name;
  int weight = 0;
  Skills allowed = 0;
  void (*fill)(Sketch&) = nullptr;  // leaves the sketch empty if the group does not apply
  std::size_t cases_per_file = few_cases;
};

// The groups about one skill each.
std::span<const Plan> plans();

// What may be mixed: all but two skills, which some statements rule out. An instructor who drops
// their groups is rid of them.
Skills mixable_skills(const Question& question);

// The group that mixes them, in batches.
std::vector<Batch> combined_batches(Sketch& sketch);

}  // namespace pedra::testsets::search
