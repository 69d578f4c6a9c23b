// Which loose source files start a program, and which others it uses.
#pragma once

#include "source_files.h"

namespace pedra::judge {

struct LooseProgram {
  std::string main;
  std::vector<std::string> others;  // to compile with it, nearest first
  bool imported = false;            // by another script, though it can be run by itself
};

// In each language of the table: the files that define `main`, and the scripts that no
// other imports, or that ask whether they were started.
std::vector<LooseProgram> loose_programs(const Tree& sources);

// Likewise, but those that `starts` picks.
std::vector<LooseProgram> loose_programs(const Tree& sources,
                                         const std::function<bool(const std::string&)>& starts);

bool has_main(const Tree& sources, const std::string& path);

// `paths`, and then all that they include or import.
std::vector<std::string> with_imports(const Tree& sources, std::vector<std::string> paths);

// Likewise, and with each of `modules` whose own header, of the same name, is then included.
std::vector<std::string> with_included_modules(const Tree& sources, std::vector<std::string> paths,
                                               const std::vector<std::string>& modules);

// Whether one of `paths` is a header with the name of `module`.
bool has_header_of(const std::string& module, const std::vector<std::string>& paths);

}  // namespace pedra::judge
