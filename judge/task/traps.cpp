#include "traps.h"

#include <algorithm>

#include "legal.h"
#include "testsets/generator/adapted_families.h"
#include "testsets/generator/promises.h"
#include "testsets/generator/traps.h"

namespace pedra::judge {
namespace {

// The letters and sizes to build with. In a melody, "a" stands for 0 semitones, "b" for 1 and so
// on. Programs number the steps from 1 to 11 alike, and the pitches from C to G#.
Bounds bounds_of_traps(const testsets::Setup& setup) {
  const Rules& rules = setup.rules;
  Bounds bounds = bounds_for(setup, ~ruled_out_in(setup, "combined"));
  std::erase(bounds.alphabet, rules.wildcard);
  if (rules.transposed) return {"bcdefghijkl", bounds.max_pattern - 1, bounds.max_text - 1};
  if (rules.notes) bounds.alphabet = "abcdefghi";
  return bounds;
}

Case case_of_trap(const testsets::Setup& setup, const testsets::Trap& trap) {
  const Rules& rules = setup.rules;
  const std::string text = text_of(trap.twins);
  if (rules.notes)
    return setup.case_of(testsets::played(trap.pattern, rules.transposed),
                         testsets::played(text, rules.transposed));
  Case item = setup.case_of(trap.pattern, text);
  // A program may also take two of its patterns for one.
  const std::string twin = text.substr(text.size() - trap.pattern.size());
  if (rules.max_patterns > 1 && twin != trap.pattern &&
      (rules.max_total == 0 || 2 * twin.size() <= rules.max_total))
    item.more_patterns = {twin};
  return item;
}

}  // namespace

std::vector<testsets::Trap> legal_traps(const Task& task, const testsets::Guesses& guesses) {
  const testsets::Setup& setup = task.matching()->setup;
  constexpr testsets::Work work = 150'000'000;  // about 50 ms
  testsets::Random random(0, "challenge");
  const Bounds bounds = bounds_of_traps(setup);
  std::vector<testsets::Trap> traps = traps_for(guesses, bounds, setup.is_single(), work, random);
  const auto add = [&](std::vector<testsets::Trap> more) {
    std::ranges::move(more, std::back_inserter(traps));
  };
  add(beside_true_matches(traps));
  if (setup.rules.on_a_ring() && setup.rules.reversible)
    add(mirrored_traps(guesses, bounds, work / 4, random));
  if (setup.rules.wildcard != 0) add(sums_of_squares(guesses, bounds));
  std::vector<testsets::Trap> extremes = extreme_traps(guesses, bounds, work / 10, random);
  if (setup.is_single()) extremes.resize(std::min(extremes.size(), testsets::extremes_of_one_hash));
  add(std::move(extremes));
  std::erase_if(traps, [&](const auto& trap) {
    return !is_legal_without(setup, case_of_trap(setup, trap), ruled_out_in(setup, "combined"));
  });
  return traps;
}

TestCase case_for(const Task& task, const testsets::Trap& trap) {
  return task.matching()->fields_of(case_of_trap(task.matching()->setup, trap));
}

std::vector<Test> tests_of_traps(const Task& task, std::span<const testsets::Trap> traps) {
  Cases cases;
  for (const testsets::Trap& trap : traps) cases.push_back(case_for(task, trap));
  std::vector<Test> tests;
  for (Cases& file : task.legal_files(cases)) tests.push_back(task.with_answers(std::move(file)));
  if (!tests.empty() || cases.empty()) return tests;
  if (auto test = made_legal(task, task.with_answers(std::move(cases))))
    tests.push_back(std::move(*test));
  return tests;
}

}  // namespace pedra::judge
