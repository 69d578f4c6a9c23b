#pragma once

#include "class_view.h"
#include "judge/classroom/worksheet.h"

namespace pedra::judge::server {

// A worksheet's numbers hold for one Moodle assignment only, so each row's student is found as a
// roster's is. Throws BadInput.
FilledWorksheet fill_worksheet(std::string_view bytes, const std::string& path,
                               const StoredAssignment& stored,
                               const std::vector<StudentWork>& class_work, double scale);

}  // namespace pedra::judge::server
