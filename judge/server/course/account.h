// A student's grade, and how it was reached.
#pragma once

#include "class_work.h"
#include "judge/classroom/concerns.h"

namespace pedra::judge::server {

// The tests' score, or the one that was set; then the rubric; less the deductions; less lateness.
std::optional<double> grade_of(const StudentWork& work, const Rubric& rubric);

// Those steps, for the student.
std::vector<Text> account_of(const StudentWork& work, const Rubric& rubric);

// "Grade: 87.5 / 100", or why there is none. Under a rubric it is the tests' score until there is
// one.
Text grade_in_words(const StudentWork& work, const Rubric& rubric);

// The grade under a rubric, and what it is made of. Empty until there is one.
Text rubric_grade_in_words(const StudentWork& work, const Rubric& rubric);

// Lateness, an extension, deductions, the instructor's word, and why there is no score. May be
// empty.
Text remarks_on(const StudentWork& work);

// Whether this submission counts, and if not, what does.
Text counting_in_words(const StudentWork& work, const StoredSubmission& submission);

// What the score was before this submission came, if that was higher.
std::optional<double> score_lowered_by(const StudentWork& work, Key submission);

// Empty unless a submission is worth more than the score, and came after any decision about that.
Text better_submission_in(const StudentWork& work);

// Empty unless marks or deductions were given to other work, or a report came after the marks.
Text unread_work_in(const StudentWork& work, const Rubric& rubric);

// Those two, and what else staff should look at beside the report of the submission that counts.
Concerns concerns_about(const StudentWork& work, const Rubric& rubric);

}  // namespace pedra::judge::server
