// An assignment in forms to take away.
#pragma once

#include "judge/task/assignment/exam.h"

namespace pedra::judge {

struct Export {
  sandbox::Tree files;
  std::size_t tests = 0;
  std::size_t groups = 0;
  std::vector<Text> remarks;  // on what differs from the assignment

  void add_tests(const std::string& folder, std::span<const Test> all, const Task& task);
  // Returns the path to name it by.
  std::string add_program(const std::string& folder, const own::OwnProgram& program);
};

// Each makes the tests, and throws BadInput for what the form cannot hold.

// What students need to check their work: public tests, and nothing that could give them others.
Export kit_of(Assignment assignment);

// In the legacy format, which every version of Kattis's tools and DOMjudge reads.
Export kattis_package_of(Assignment assignment, Language language);

}  // namespace pedra::judge
