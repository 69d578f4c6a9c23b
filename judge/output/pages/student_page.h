#pragma once

#include <nlohmann/json_fwd.hpp>

#include "judge/grading/list_report.h"
#include "judge/task/assignment/list.h"

namespace pedra::judge {

// The class in style.css that colours a result.
const char* tone_of(Verdict verdict, std::optional<double> score);

// For report.html, and for the page around it.
nlohmann::json report_values(const ReportList& report, const ExamList& exams, Language language);

std::string_view copy_script();

// After marks and lateness.
struct FinalGrade {
  std::optional<double> points;
  Text account;
  bool is_pending = false;  // it waits for marks
};

// One self-contained file, with nothing about anybody else.
std::string student_page(const ReportList& report, const ExamList& exams, Language language,
                         const FinalGrade& grade = {});

}  // namespace pedra::judge
