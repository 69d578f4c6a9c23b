// The result files of course platforms. Those that carry a grade need a report with a score.
#pragma once

#include <map>

#include "judge/grading/list_report.h"

namespace pedra::judge {

std::string junit_xml(const ReportList& report, Language language);

// The tests' share of what the assignment is worth, which the metadata beside the folder of
// `results_path` says, or else is 100. Throws BadInput.
double gradescope_points(const std::string& results_path, const Rubric& rubric);
std::string gradescope_json(const ReportList& report, double points, Language language);

// The fields that come from the runner's variables. Throws BadInput if one is missing.
using Classroom50Fields = std::map<std::string, std::string>;
Classroom50Fields classroom50_fields();
std::string classroom50_json(const ReportList& report, const Classroom50Fields& fields,
                             Language language);

// The tests' share of VPL_GRADEMIN to VPL_GRADEMAX, or else of 0 to 100. Throws BadInput.
std::pair<double, double> vpl_scale(const Rubric& rubric);

// A comment, and last the grade, if there is a score.
std::string vpl_text(const ReportList& report, std::pair<double, double> scale, Language language);

}  // namespace pedra::judge
