// Another input with the same failure, for one that shrinking left secret or very large.
#pragma once

#include "finding.h"
#include "judge/task/assignment/exam.h"

namespace pedra::judge {

// Sets the finding's origin. If students may not see it, or no short command writes it, this tries
// plain cases of the same sizes, and then the same group's tests under the public seed. Where none
// of them fails too, the finding stays as it is.
Finding fit_to_show(Finding found, const Candidate& candidate, const Runner& runner,
                    const Exam& exam);

}  // namespace pedra::judge
