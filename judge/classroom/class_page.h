// The instructor's pages about a class.
#pragma once

#include <functional>
#include <nlohmann/json_fwd.hpp>

#include "class_report.h"
#include "judge/program/intake/roster.h"
#include "results_folder.h"

namespace pedra::judge {

using LinkOf = std::function<std::string(const Row&)>;

// For overview.html, and for the page around it.
nlohmann::json overview_values(const ClassReport& report, Language language, const LinkOf& link_of,
                               const LinkOf& files_of);

// What the cells of the grid mean.
Text cells_in_words(const ClassReport& report);

// Sorts and searches the grid in overview.html.
std::string_view grid_script();

// For the instructor. It links to reports/<id>.html and files/<id>.html, and needs nothing else.
// `scale` is that of grades.csv, and `absent` names those of the worksheet who sent nothing.
std::string class_page(const ClassReport& report, Language language, double scale = 100,
                       const std::vector<std::string>& absent = {});

// In place of the id, for the files of an earlier submission. No student's id starts with "=".
inline std::string page_of_previous(const std::string& id) { return "=previous-" + id; }

// Writes files/<id>.html, for the instructor: the student's sources, and links to copies of their
// PDF files.
void write_files_page(const Student& student, const Submission& submission,
                      const ResultsFolder& results, Language language);

}  // namespace pedra::judge
