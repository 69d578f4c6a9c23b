// Who is in a class, and how to get each one's files.
#pragma once

#include <functional>

#include "submission.h"

namespace pedra::judge {

// What a download says of when work was sent.
struct Sending {
  std::string platform;         // empty for Moodle's, which says nothing, and for a plain folder
  std::string time;             // as parse_wall_time takes it, but for a second's fraction
  std::optional<bool> is_late;  // by the platform's own deadline, if it gives no time
};

struct Student {
  std::string id;  // distinct, and fit for a file name: the platform's, or else the entry's name
  std::string name;
  // Reads the files afresh, so that a class is never in memory at once. Safe from any thread.
  // Throws BadInput or JudgeFault for what is not the student's doing.
  std::function<Submission()> load;
  std::function<Tree()> load_pdfs;  // likewise, as pdfs_in
  Sending sending;
};

// From a folder with one entry per student, or an archive of one, or a platform's download, packed
// or not. In name order. Entries that are one of `ignored` are the instructor's. Of a download with
// several assignments, the one with one of `titles` is taken. Throws BadInput.
std::vector<Student> read_roster(const std::string& path, const std::vector<std::string>& ignored,
                                 const std::vector<std::string>& titles = {});

}  // namespace pedra::judge
