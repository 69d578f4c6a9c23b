// Grades each exercise with the one pipeline, and sums them up.
#pragma once

#include "judge/grading/list_report.h"
#include "judge/task/assignment/list.h"
#include "pipeline.h"

namespace pedra::judge {

// As grade(). For a list, `options.scored` is not called.
ReportList grade_list(const Submission& submission, const ExamList& exams,
                      sandbox::Sandbox& sandbox, const GradingOptions& options);

// As judge_error().
ReportList judge_errors(const std::string& submission, const ExamList& exams, const Text& problem);

}  // namespace pedra::judge
