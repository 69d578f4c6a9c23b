#pragma once

#include "rendering.h"

namespace pedra::judge::server {

// For upload.html. After a refusal it has the pasted code again.
Json upload_form(const Visit& visit, const StoredAssignment& stored, const StudentWork& work,
                 const Text& problem = {});

}  // namespace pedra::judge::server
