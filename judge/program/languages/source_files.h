// Tells a submission's source files apart, and finds the likeliest among them.
#pragma once

#include <functional>

#include "language.h"
#include "tokens.h"

namespace pedra::judge {

bool is_header(std::string_view path);
bool is_makefile(std::string_view path);
bool is_cmake_list(std::string_view path);
inline bool is_build_file(std::string_view path) {
  return is_makefile(path) || is_cmake_list(path);
}

// A source other than a header or a build file.
bool is_module(std::string_view path);

// A module of C or C++, which `rebuilt` can give other flags.
bool is_compiled(std::string_view path);

// Ends the name of the folder that holds an archive which came beside a program.
inline constexpr std::string_view set_aside_mark = ".unpacked";
bool is_set_aside(std::string_view path);

// By a word in its path, such as "old" or "backup".
bool is_called_old(std::string_view path);

// That, or by a mark such as "(2)" or "copy", or by lying in an archive that was set aside.
bool is_copy(std::string_view path);

// Whether its name holds that of one of `paths` which is no copy.
bool has_original(const std::string& path, const std::vector<std::string>& paths);

// By a word in its path: a generator of inputs, a test, a brute force to test against, or a script
// that draws the report's plots.
bool is_helper(std::string_view path);

// In any language that a course is likely to use, or a build file.
bool is_source(std::string_view path);

// Of the regular files.
std::vector<std::string> paths_where(const Tree& files,
                                     const std::function<bool(const std::string&)>& wanted);

// Of the start of the file: a larger one is a generated table.
std::vector<Token> tokens_in(const Tree& files, const std::string& path);

// Without its comments, and with its strings emptied unless they name what it imports.
std::string bare_code(const Tree& files, const std::string& path);

// Whether any source holds the text.
bool is_mentioned(const std::string& text, const Tree& sources);

// Sorts "tp_v1", "tp", "tp_v9", "tp_v10" and "tp_final" in this order.
std::string as_version(const std::string& path);

// Puts first the files that `path` most likely means: no copies, the nearest, and the latest
// version.
void sort_by_nearness(std::vector<std::string>& paths, const std::string& path);

// Cuts a list of programs down to more than will ever be tried.
void keep_the_likeliest(std::vector<std::string>& paths);

// In the folder of `path` or above it. Empty if there is none.
std::string file_above(const std::string& path, const std::string& name, const Tree& sources);

}  // namespace pedra::judge
