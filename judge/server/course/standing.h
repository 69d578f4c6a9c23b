// From a student's submissions to their grade.
#pragma once

#include "judge/server/store/assignments.h"
#include "judge/server/store/submissions.h"

namespace pedra::judge::server {

// The assignment's deadline as it is for one student.
struct Terms {
  Terms(const StoredAssignment& stored, Decision about_the_student);

  // The per cent of its score that a submission of that moment loses.
  double late_percent(Instant received) const;

  // Less lateness. Absent while it is being graded, and after a judge error.
  std::optional<double> worth(const StoredSubmission& submission) const;

  Deadline deadline;
  Decision decision;
  std::optional<Instant> due;  // an extension never brings it forward
  bool has_marks;              // there is a rubric
};

// Published, and past its opening date. Until then, students are shown nothing of it.
bool is_open(const StoredAssignment& stored);

struct Standing {
  // The one to read: that which gives the score, or would so far. With no such one, the awaited.
  std::optional<StoredSubmission> counted;
  std::optional<double> score;
  std::optional<StoredSubmission> awaited;  // it has no score, and could change the grade
};

// A submission that is not yet graded, or that the judge failed on, is never passed over if it
// could change the grade: there is no score until it is settled.
Standing standing_of(const std::vector<StoredSubmission>& submissions, const Terms& terms);

}  // namespace pedra::judge::server
