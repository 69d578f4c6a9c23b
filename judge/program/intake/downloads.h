// Whose each entry of a class is, by the names that the platforms give them.
#pragma once

#include "class_entries.h"
#include "roster.h"

namespace pedra::judge {

struct Handed {
  ClassEntry entry;
  std::string id;  // not yet distinct or safe
  std::string name;
  std::string owner;      // equal for two entries only if they are one student's
  std::string path;       // in the submission; empty for a folder whose contents are at its top
  std::string longer_id;  // for when another student has the same
  Sending sending;
  bool replaces_an_attempt = false;
};

// Without the attempts that a later one replaces. Throws BadInput.
std::vector<Handed> by_student(const std::vector<ClassEntry>& entries,
                               const std::vector<std::string>& titles);

// Canvas numbers a file that was sent before: main.c comes as main-1.c.
void restore_canvas_names(const std::vector<Handed>& own, Tree& files);

}  // namespace pedra::judge
