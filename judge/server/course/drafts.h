// An assignment on its way into the database, from a command or from the site.
#pragma once

#include "judge/basics/files/disk.h"
#include "judge/basics/text/units.h"
#include "judge/server/store/assignments.h"

namespace pedra::judge::server {

// The assignment file's name in AssignmentFiles::source.
inline const std::string assignment_file = "assignment.yaml";
inline constexpr Bytes largest_source = sandbox::mebibytes(12);

struct Draft {
  AssignmentList assignment;  // with the seed to use
  AssignmentFiles files;
  std::vector<std::string> unused;  // of the source, what the assignment does not name
};

// From what load_list takes. It has no source if a file that it names lies outside
// its folder, or they are too large. These all throw BadInput.
Draft draft_on_disk(const std::string& name_or_path);

// The assignment file for a package, or for tests, that came without one.
std::string file_for_a_bundle(const Tree& files);

// Writes `source` into the folder, which must outlive the draft. It can name nothing outside.
Draft draft_in(const ScratchFolder& folder, const Tree& source);

// A PDF or Markdown, by the name.
void take_statement(Draft& draft, const std::string& name, const std::string& bytes);

// What the picture that a statement names so is stored under.
std::string picture_name(const std::string& exercise, const std::string& named);

// Those of `source` that its statements name.
Tree pictures_for(const AssignmentList& assignment, const Tree& source);

}  // namespace pedra::judge::server
