// Which of a submission's files are its sources.
#pragma once

#include <functional>

#include "judge/program/intake/file_kinds.h"
#include "judge/program/intake/submission.h"
#include "judge/task/assignment/assignment.h"
#include "tokens.h"

namespace pedra::judge {

inline bool is_compiled(std::string_view path) { return is_c(path) || is_cpp(path); }

// Of the regular files.
std::vector<std::string> paths_where(const Tree& files,
                                     const std::function<bool(const std::string&)>& wanted);

// The files to build from: if there is any source, without what was built or written before, and in
// UTF-8 where the language insists on it.
Tree clean_sources(const Tree& files, const Conventions& conventions);

// Of the start of the file: a larger one is a generated table.
std::vector<Token> tokens_in(const Tree& files, const std::string& path);

// Whether any source holds the text.
bool is_mentioned(const std::string& text, const Tree& sources);

// Puts first the files that `path` most likely means: no copies, and the nearest.
void sort_by_nearness(std::vector<std::string>& paths, const std::string& path);

// Cuts a list of programs down to more than will ever be tried.
void keep_the_likeliest(std::vector<std::string>& paths);

// Says that some are in a language that needs commands. Empty if none is.
Text other_language_in(const Tree& sources);

// Why there is no recipe for them.
Text why_no_recipe(const Tree& sources);

}  // namespace pedra::judge
