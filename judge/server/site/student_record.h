// One student's grade and submissions on a page, and the fields that several forms about them
// share.
#pragma once

#include "judge/server/course/class_view.h"
#include "rendering.h"

namespace pedra::judge::server {

// For grade.html and attempts.html: one student's grade, and their submissions, newest first.
Json history_values(const Visit& visit, Session& session, const StoredAssignment& stored,
                    const StudentWork& work);

// A choice among their submissions.
Field attempt_field(const std::string& name, const Text& label, const StudentWork& work,
                    std::optional<Key> chosen);

// The value of a mark or a score. Throws BadInput, also for one that may be out of 10, unless it is
// what the form showed.
std::string read_mark(const Visit& visit, const std::string& field, const std::string& typed);

// The box that keeps a change from `partners`. `apart` names those who have values of their own.
Field alone_field(const StudentWork& work, const std::vector<StudentWork>& partners,
                  const Text& apart);

}  // namespace pedra::judge::server
