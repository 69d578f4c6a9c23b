// What the database holds as whole records. Later versions must read all of it.
#pragma once

#include "judge/assignment/exam.h"
#include "judge/classroom/class_report.h"

namespace pedra::judge::server {

// One file of a submission, ready to show.
struct ListedFile {
  std::string path;
  std::uint64_t size = 0;
  std::string text;  // printable lines; empty if it is not shown
};

using Listing = std::vector<ListedFile>;

// Each reader throws JudgeFault for damaged bytes.

// An exam but for its hidden tests.
std::string write_settings(Exam exam);
Exam read_settings(std::string_view bytes);

// The tests are kept, not made again, so that a newer generator changes nobody's grade.
std::string write_tests(const Exam& exam);
void read_tests(std::string_view bytes, Exam& exam);

std::string write_summary(const Row& row);
Row read_summary(std::string_view bytes);

std::string write_listing(const Listing& listing);
Listing read_listing(std::string_view bytes);

}  // namespace pedra::judge::server
