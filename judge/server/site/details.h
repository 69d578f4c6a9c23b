// The part of the editor's form that is not the task: the title, the statement and the dates.
#pragma once

#include "judge/server/course/drafts.h"
#include "rendering.h"

namespace pedra::judge::server {

std::vector<Field> detail_fields(const Assignment& assignment);

// Each comes from the form if it was changed there, or else from the draft's file if that has the
// key, or else from `before`. The keys are then taken out of the file, so that they stand in one
// place. Throws BadInput.
void settle_details(Draft& draft, const Assignment& before, const Visit& visit);

// The lines of an assignment file, but for those keys.
std::string without_details(const std::string& yaml);

}  // namespace pedra::judge::server
