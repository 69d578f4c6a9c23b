// GitHub Actions, whose runner takes lines of a step's output for commands.
#pragma once

#include "judge/grading/list_report.h"

namespace pedra::judge {

bool under_github_actions();

// Puts text that holds a student's words between two lines that suspend those commands.
std::string without_commands(std::string_view text);

// Compiler and sanitizer errors at their file and line, failing strategies, and deviations.
// `root` is the submission's folder within the repository.
std::string github_annotations(const ReportList& report, const std::string& root,
                               Language language);

std::string github_summary(const ReportList& report, Language language);

}  // namespace pedra::judge
