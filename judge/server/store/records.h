// An exam, as the three records that the database holds of it.
#pragma once

#include "judge/basics/files/record.h"
#include "judge/classroom/class_report.h"
#include "judge/classroom/listing.h"
#include "judge/task/assignment/exam.h"

namespace pedra::judge::server {

// Each reader throws JudgeFault for damaged bytes.

// An exam but for its hidden tests.
std::string write_settings(Exam exam);

// The tests and their answers are kept, not made again, so that a newer Pedra changes no grade.
std::string write_inputs(const Exam& exam);
std::string write_answers(const Exam& exam);
void read_tests(std::string_view inputs, std::string_view answers, Exam& exam);
// What write_answers would have given, for the first schema, which kept only the inputs.
std::string answers_to(std::string_view inputs, Exam exam);

}  // namespace pedra::judge::server
