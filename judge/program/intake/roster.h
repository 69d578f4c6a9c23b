// Who is in a class, and how to get each one's files.
#pragma once

#include <functional>

#include "submission.h"

namespace pedra::judge {

struct Student {
  std::string id;  // distinct, and fit for a file name: Moodle's number, or else the entry's name
  std::string name;
  // Reads the files afresh, so that a class is never in memory at once. Safe from any thread.
  // Throws BadInput or JudgeFault for what is not the student's doing.
  std::function<Submission()> load;
  std::function<Tree()> load_pdfs;  // likewise, as pdfs_in
};

// From a folder with one entry per student, or an archive of one, or Moodle's download, packed or
// not. In name order. Entries that are one of `ignored` are the instructor's. Throws BadInput.
std::vector<Student> read_roster(const std::string& path, const std::vector<std::string>& ignored);

}  // namespace pedra::judge
