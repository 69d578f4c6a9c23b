#pragma once

#include <nlohmann/json_fwd.hpp>

#include "judge/grading/list_report.h"
#include "judge/task/assignment/list.h"

namespace pedra::judge {

// The class in style.css that colours a result.
const char* tone_of(Verdict verdict, std::optional<double> score);

// For report.html, and for the page around it.
nlohmann::json report_values(const ReportList& report, const ExamList& exams, Language language);

// One self-contained file, with no script and nothing about anybody else.
std::string student_page(const ReportList& report, const ExamList& exams, Language language,
                         const Text& grade = {});

}  // namespace pedra::judge
