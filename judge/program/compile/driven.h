// Programs that are made of a student's functions and a driver: Pedra's, or the instructor's.
#pragma once

#include "recipes.h"

namespace pedra::judge {

// Those that define the function. If none seems to, any in a language that has a driver.
std::vector<LooseProgram> driven_programs(const Tree& sources, const Conventions& conventions);

Recipe with_a_driver(const LooseProgram& program, const Tree& sources,
                     const Conventions& conventions);

// Throws BadInput if a driver is not in the language that it is given for.
void check_drivers(const Conventions& conventions);

// Whether one of the instructor's files takes its place.
bool is_replaced(const std::string& path, const Conventions& conventions);

// For sources that build alone, and not with their driver. `log` is that of the latter.
Text why_it_cannot_be_called(const Recipe& recipe, const Conventions& conventions,
                             std::string_view log);

// For sources among which driven_programs() finds none. Empty if there is another reason.
Text why_no_driver(const Tree& sources, const Conventions& conventions);

}  // namespace pedra::judge
