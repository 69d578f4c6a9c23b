// Reads and removes folders that a program has written, and may still be writing. Every step is
// one name below an open folder and follows no link, so nothing outside can be reached.
#pragma once

#include <sys/stat.h>

#include <functional>
#include <string>

#include "../descriptor.h"

namespace pedra::sandbox {

struct Found {
  int parent;
  const char* name;
  const std::string& path;
  const struct stat& status;
};

// Visits what is below `folder`, parents first, while `visit` returns true. Returns false if it
// was stopped, or if a path was too deep or too long to be any honest program's.
bool walk(int folder, const std::function<bool(const Found&)>& visit);

// Opens a regular file or a folder for reading, whatever its permissions. Empty if the name is
// gone or is no longer of that type.
Descriptor open_below(int parent, const char* name, mode_t type);

// Removes everything below `folder`, however deep.
void empty_folder(int folder);

}  // namespace pedra::sandbox
