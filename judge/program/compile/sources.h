// Which of a submission's files are its sources.
#pragma once

#include "judge/program/intake/file_kinds.h"
#include "judge/task/assignment/assignment.h"

namespace pedra::judge {

// The files to build from: if there is any source, without what was built from it or written
// before, and in UTF-8 where the language insists on it.
Tree clean_sources(const Tree& files, const Conventions& conventions);

// Says that some are in a language that needs commands. Empty if none is.
Text other_language_in(const Tree& sources);

// Why there is no recipe for them.
Text why_no_recipe(const Tree& sources);

// Names a source, if all of them are in languages that Pedra cannot run.
Text unknown_language_of(const Tree& sources);

}  // namespace pedra::judge
