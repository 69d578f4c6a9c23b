// An exam, as the three records that the database holds of it.
#pragma once

#include "judge/basics/files/record.h"
#include "judge/classroom/class_report.h"
#include "judge/classroom/listing.h"
#include "judge/task/assignment/list.h"

namespace pedra::judge::server {

// Each reader throws JudgeFault for damaged bytes.

// An exam but for its hidden tests.
std::string write_settings(ExamList exam);

// The tests and their answers are kept, not made again, so that a newer Pedra changes no grade.
std::string write_inputs(const ExamList& exam);
std::string write_answers(const ExamList& exam);
void read_tests(std::string_view inputs, std::string_view answers, ExamList& exam);
// What write_answers would have given, for the first schema, which kept only the inputs.
std::string answers_to(std::string_view inputs, ExamList exam);

}  // namespace pedra::judge::server
