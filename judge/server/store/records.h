// What the database holds as whole records. Later versions must read all of it.
#pragma once

#include "judge/classroom/class_report.h"
#include "judge/classroom/listing.h"
#include "judge/task/assignment/exam.h"

namespace pedra::judge::server {

// Each reader throws JudgeFault for damaged bytes.

// An exam but for its hidden tests.
std::string write_settings(Exam exam);
Exam read_settings(std::string_view bytes);

// The tests and their answers are kept, not made again, so that a newer Pedra changes no grade.
std::string write_inputs(const Exam& exam);
std::string write_answers(const Exam& exam);
void read_tests(std::string_view inputs, std::string_view answers, Exam& exam);
// What write_answers would have given, for the first schema, which kept only the inputs.
std::string answers_to(std::string_view inputs, Exam exam);

std::string write_summary(const Row& row);
Row read_summary(std::string_view bytes);

std::string write_tree(const Tree& files);
Tree read_tree(std::string_view bytes);

// The pairs and the clusters hold indices into `submissions`.
struct Comparison {
  std::vector<std::int64_t> submissions;
  std::vector<SimilarPair> pairs;
  std::vector<Cluster> clusters;
};

std::string write_comparison(const Comparison& comparison);
Comparison read_comparison(std::string_view bytes);

std::string write_listing(const Listing& listing);
Listing read_listing(std::string_view bytes);

}  // namespace pedra::judge::server
