// The `program` section.
#pragma once

#include "assignment.h"
#include "judge/basics/settings/setting.h"

namespace pedra::judge {

// For Conventions::files.
std::vector<std::string> read_file_patterns(const Setting& setting);

// Changes what the section names and keeps the rest. `folder` is where relative tools are.
void read_program(const Setting& section, const std::string& folder, Assignment& assignment,
                  const std::vector<std::string>& elsewhere);

// For a task that names its input files. {input} then stands for all of them. Throws BadInput.
void use_input_files(const std::vector<std::string>& names, Conventions& program);

// The instructor's solution is one program, even where students write one for each strategy.
Conventions for_the_solution(Conventions program);

}  // namespace pedra::judge
