// A folder held in memory. Files enter and leave the sandbox only in this form, so the caller
// never opens a path that a program could have touched.
#pragma once

#include <map>
#include <string>

namespace pedra::sandbox {

struct Entry {
  enum class Kind : unsigned char { file, executable, folder, link };

  Kind kind = Kind::file;
  std::string content;  // a link's target; empty for a folder

  bool is_regular() const { return kind == Kind::file || kind == Kind::executable; }
  friend bool operator==(const Entry&, const Entry&) = default;
};

// By relative path, without "." or "..". Parent folders need no entry.
using Tree = std::map<std::string, Entry>;

}  // namespace pedra::sandbox
