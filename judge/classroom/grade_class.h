#pragma once

#include "class_report.h"
#include "judge/grading/pipeline/pipeline.h"
#include "lateness.h"
#include "marks.h"
#include "overrides.h"
#include "results_folder.h"

namespace pedra::judge {

struct ClassOptions {
  GradingOptions grading;
  bool use_cache = true;
  Language language = Language::english;
  std::vector<Student> previous;  // to compare the class with, and not to grade
  ClassMarks marks;
  std::map<std::string, Lateness> lateness;  // by id; the others are on time
};

// Grades each student with the one pipeline, and writes their reports as it goes. Whatever goes
// wrong with one student is that student's row; only a failure to write is thrown.
ClassReport grade_class(const std::vector<Student>& students, const Overrides& overrides,
                        const ExamList& exam, sandbox::Sandbox& sandbox,
                        const ResultsFolder& results, const ClassOptions& options);

}  // namespace pedra::judge
