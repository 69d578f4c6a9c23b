#include "test_set.h"

#include <algorithm>
#include <utility>

#include "groups.h"
#include "packing.h"
#include "reference/solve.h"

namespace pedra::testsets {
namespace {

bool has_match(const Test& test) {
  return std::ranges::any_of(test.answers, [](Answer answer) { return answer != 0; });
}

// `sorting` are the rules by which cases are told apart, `rules` those by which they are answered.
std::vector<Group> skill_groups(const Rules& rules, const Rules& sorting, const Bounds& bounds,
                                std::uint64_t seed) {
  std::vector<Group> groups;
  for (const GroupPlan& plan : skill_plans()) {
    const Skill& skill = plan.skill;
    if (!allows(sorting, skill.kind)) continue;
    Draft draft{narrowed(bounds, skill), {skill.kind}, Random(seed, plan.name)};
    plan.fill(draft, sorting, skill);
    std::erase_if(draft.cases, [&](const Case& item) { return !needs_only(sorting, skill, item); });
    Group group{std::string(plan.name), static_cast<double>(plan.weight), false,
                pack(rules, std::move(draft.cases), plan.cases_per_test)};
    // Without a match, a group would give its points to a program that always prints "N".
    if (std::ranges::any_of(group.tests, has_match)) groups.push_back(std::move(group));
  }
  return groups;
}

Group combined_group(const Rules& rules, const Bounds& bounds, std::uint64_t seed) {
  Group group{"combined", 0, true};
  // Kinds of match that the rules forbid stay in: they make the cases that must not match.
  Draft draft{bounds, {all_kinds.begin(), all_kinds.end()}, Random(seed, group.name)};
  for (std::vector<Case>& batch : combined_cases(draft, rules)) {
    for (Test& test : pack(rules, std::move(batch), most_cases)) {
      group.tests.push_back(std::move(test));
    }
  }
  return group;
}

}  // namespace

std::span<const std::string_view> group_names() {
  static const std::vector<std::string_view> names = [] {
    std::vector<std::string_view> all = {"sample"};
    for (const GroupPlan& plan : skill_plans()) all.push_back(plan.name);
    all.emplace_back("combined");
    return all;
  }();
  return names;
}

std::vector<Group> generate(const Rules& rules, const Bounds& bounds, std::uint64_t seed) {
  std::vector<Group> groups = skill_groups(rules, rules, bounds, seed);
  if (groups.empty()) {
    // The bounds are so tight that every match also reads backwards: direction is no skill here.
    Rules forward_only = rules;
    forward_only.reversible = false;
    groups = skill_groups(rules, forward_only, bounds, seed);
  }
  groups.insert(groups.begin(),
                {"sample", 0, true, {make_test(rules, sample_cases(rules, bounds))}});
  groups.push_back(combined_group(rules, bounds, seed));
  set_weights(groups);
  return groups;
}

Test make_test(const Rules& rules, std::vector<Case> cases) {
  Test test{std::move(cases)};
  test.answers.reserve(test.cases.size());
  for (const Case& item : test.cases) test.answers.push_back(solve(rules, item.pattern, item.text));
  return test;
}

}  // namespace pedra::testsets
