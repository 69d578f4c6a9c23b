#include "judge/study/profile/plan.h"

#include <gmock/gmock.h>

#include "../support/tasks.h"
#include "judge/basics/text/errors.h"
#include "reference/solve.h"

namespace pedra::judge {
namespace {

using ::testing::Contains;
using ::testing::Not;

Assignment with_bounds(const Bounds& bounds, const std::string& name = "stones") {
  Assignment assignment = load_assignment(name);
  assignment.task = task_of(assignment.task->simple_search().rules, bounds);
  return assignment;
}

// The first match, if any, is in the last window.
void expect_whole_searches(const Assignment& assignment) {
  const Plan plan = plan_for(assignment);
  for (const Family family : plan.families) {
    if (family == Family::all_match) continue;
    for (const Size size : plan.sizes()) {
      const Case item = make_case(family, size, assignment);
      const std::vector<Match> matches =
          all_matches(assignment.task->simple_search().rules, item.pattern, item.text);
      EXPECT_EQ(matches.empty() ? 0 : matches.front().position,
                family == Family::late_match ? size.text - size.pattern + 1 : 0)
          << name_of(family) << ' ' << size.pattern << ' '
          << assignment.task->simple_search().bounds.alphabet;
    }
  }
}

TEST(Plan, MakesEveryFamilySearchTheWholeText) {
  for (const char* name : {"stones", "find", "count"}) {
    for (const char* alphabet : {"01", "ACGT", "abcdefghijklmnopqrstuvwxyz"}) {
      expect_whole_searches(with_bounds({alphabet}, name));
    }
  }
}

TEST(Plan, StaysWithinTheAssignmentsLettersAndSizes) {
  for (const Bounds& bounds : {Bounds{"xy", 2, 8}, Bounds{"ACGT", 10, 50}, Bounds{"01", 100, 20},
                               Bounds{"ab", 100'000, 10'000'000}}) {
    const Assignment assignment = with_bounds(bounds);
    const Plan plan = plan_for(assignment);
    std::vector<Case> cases = {idle_case(assignment)};
    for (const Family family : plan.families) {
      for (const Size size : plan.sizes()) cases.push_back(make_case(family, size, assignment));
    }
    for (const Case& item : cases) {
      EXPECT_LE(item.pattern.size(), std::min(bounds.max_pattern, item.text.size()));
      EXPECT_LE(item.text.size(), bounds.max_text);
      EXPECT_EQ((item.pattern + item.text).find_first_not_of(bounds.alphabet), std::string::npos);
    }
  }
}

TEST(Plan, MatchesEverywhereOnlyWhenMatchesAreCounted) {
  EXPECT_THAT(plan_for(load_assignment("count")).families, Contains(Family::all_match));
  EXPECT_THAT(plan_for(load_assignment("find")).families, Not(Contains(Family::all_match)));
}

TEST(Plan, DrawsRandomCasesFromTheSeed) {
  Assignment assignment = load_assignment("stones");
  const Case first = make_case(Family::random, {8, 100}, assignment);
  EXPECT_EQ(make_case(Family::random, {8, 100}, assignment), first);
  ++assignment.seed;
  EXPECT_NE(make_case(Family::random, {8, 100}, assignment), first);
}

TEST(Plan, RefusesAnAssignmentWithNothingToVary) {
  EXPECT_THROW(plan_for(with_bounds({"a"})), BadInput);
  EXPECT_THROW(plan_for(with_bounds({"ab", 1})), BadInput);
  EXPECT_THROW(plan_for(with_bounds({"ab", 100, 7})), BadInput);
}

}  // namespace
}  // namespace pedra::judge
