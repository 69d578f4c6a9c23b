// What goes under "Needs a look": only that which, once read, could change a grade.
#pragma once

#include "judge/grading/report.h"
#include "judge/task/assignment/list.h"

namespace pedra::judge {

enum class Concern {
  // About a report. These are stored by their numbers.
  judge_error,
  not_graded,
  zero,
  deviation,
  unstable,
  note,
  several_programs,
  same_algorithm,
  broken_rule,
  unchecked_rule,
  mixed_algorithms,
  // About the rest of a grade.
  missing_mark,
  better_submission,
  unread_work,
  unshared,
  replaced_copy,
  late
};

using Concerns = std::vector<std::pair<Concern, Text>>;

// If there is a judge error, it is the first.
Concerns concerns_of(const Report& report);

// Drops those that do not matter under this assignment, or once the instructor has set the score.
void keep_what_counts(Concerns& concerns, const AssignmentList& assignment, bool is_score_set);

std::vector<Concern> concerns_worst_first();

// The student has no score, or 0. These are listed before the copies, and the others after.
inline bool is_grave(Concern concern) { return concern <= Concern::zero; }

inline bool is_about_the_report(Concern concern) { return concern < Concern::missing_mark; }

Text in_words(Concern concern);
std::string_view name_of(Concern concern);

}  // namespace pedra::judge
