// The part of the editor's form that holds an assignment's details.
#pragma once

#include "rendering.h"

namespace pedra::judge::server {

std::vector<Field> detail_fields(const Visit& visit, const Assignment& assignment);

// Throws BadInput.
Edits detail_edits(Visit& visit);

}  // namespace pedra::judge::server
