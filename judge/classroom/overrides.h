// The instructor's decisions about single students.
#pragma once

#include <map>

#include "judge/grading/list_report.h"
#include "judge/program/intake/roster.h"
#include "judge/task/assignment/list.h"

namespace pedra::judge {

struct Override {
  std::optional<AssignmentList> assignment;  // the class's, with this student's conventions
  std::string folder;                        // grade only this part of the submission
  std::optional<double> score;
  double adjust = 0;
  std::optional<double> late_percent;  // in place of what the time of the submission gives
  std::string note;
  std::map<std::size_t, double> exercise_scores;  // by place in the list
};

using Overrides = std::map<std::string, Override>;  // by student id

// Throws BadInput, also for an id that is nobody's, and for points that may be out of `scale`.
Overrides read_overrides(const std::string& path, const AssignmentList& assignment,
                         const std::vector<Student>& students, double scale);

// Throws JudgeFault if the folder is not there: the mistake is not the student's.
void narrow(Submission& submission, const Override& decision);

void adjust(ReportList& report, const Override& decision);

}  // namespace pedra::judge
