// Where everybody stands in one assignment.
#pragma once

#include "account.h"
#include "judge/classroom/worksheet.h"

namespace pedra::judge::server {

Row row_for(const StudentWork& work, const Rubric& rubric);

// What the class page and the gradebook are made from. It has a row for each of `class_work`.
ClassReport class_report(const StoredAssignment& stored,
                         const std::vector<StudentWork>& class_work);

// Adds the similar pairs and the clusters.
void add_comparison(ClassReport& report, const std::vector<StudentWork>& class_work,
                    Comparison comparison);

// A worksheet's numbers hold for one Moodle assignment only, so each row's student is found as a
// roster's is. Throws BadInput.
FilledWorksheet fill_worksheet(std::string_view bytes, const std::string& path,
                               const StoredAssignment& stored,
                               const std::vector<StudentWork>& class_work, double scale);

}  // namespace pedra::judge::server
