#pragma once

#include "judge/program/intake/roster.h"
#include "results_folder.h"

namespace pedra::judge {

// Writes files/<id>.html, for the instructor: the student's sources, and links to copies of their
// PDF files.
void write_files_page(const Student& student, const Submission& submission,
                      const ResultsFolder& results, Language language);

}  // namespace pedra::judge
