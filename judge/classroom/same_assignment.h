// Keeps one assignment's decisions from landing on another assignment, or on another person.
#pragma once

#include "last_run.h"

namespace pedra::judge {

struct Rerun {
  const ClassReport& last;
  const std::optional<Memory>& earlier;
  const Memory& now;
  const ExamList& exam;
  const std::vector<Student>& students;
  const ResultsFolder& folder;
};

// An assignment's file may move, its name or its task may be edited, and students may send their
// work again. Any one of these leaves it the same assignment. Throws BadInput for two at once, and
// for a whole other class. `is_named` says that the instructor gave --assignment.
void require_same_assignment(const Rerun& rerun, bool is_named);

// Throws BadInput if an override's id has passed to somebody with another name.
void require_same_people(const ClassReport& last, const std::vector<Student>& students,
                         const Overrides& overrides);

}  // namespace pedra::judge
