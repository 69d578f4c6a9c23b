// The programs of a list are compared exercise by exercise: one that was copied is a small share of
// them all.
#pragma once

#include "judge/grading/list_report.h"
#include "similarity.h"

namespace pedra::judge {

// The sources of each program, by Listed::name_of_part.
using MadeFrom = std::map<std::string, std::vector<std::string>>;

MadeFrom made_from(const ReportList& report);

// As compared_part. Empty for an exercise with no program; with no `sources` at all, all the code.
Tree code_for(const std::string& exercise, const Tree& files, const MadeFrom& sources);

// Adds those of one more exercise. A pair stands once, where it is most alike.
void add_resemblances(Resemblances more, Resemblances& all);

}  // namespace pedra::judge
