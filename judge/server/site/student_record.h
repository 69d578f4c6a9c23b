// One student's submissions to an assignment, and the instructor's decisions about them.
#pragma once

#include "judge/server/course/class_view.h"
#include "rendering.h"

namespace pedra::judge::server {

// "Grade: 87.5 / 100", or why there is none. Under a rubric it is the tests' score until the marks
// may be seen.
Text grade_in_words(const StudentWork& work, const Rubric& rubric, bool with_marks);

// For history.html: one student's grade and submissions, newest first.
Json history_values(const Visit& visit, Session& session, const StoredAssignment& stored,
                    const StudentWork& work);

// A choice among their submissions.
Field attempt_field(const std::string& name, const Text& label, const StudentWork& work,
                    std::optional<Key> chosen);

// The box that keeps a change from `partners`. `apart` names those who have values of their own.
Field alone_field(const StudentWork& work, const std::vector<StudentWork>& partners,
                  const Text& apart);

}  // namespace pedra::judge::server
