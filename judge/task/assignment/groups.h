// The `groups` section, and the tests that an assignment takes from folders and packages.
#pragma once

#include "assignment.h"

namespace pedra::judge {

// These throw BadInput.

// Takes its groups, its limits and its statement. Its task is taken with the `task` section.
void use_package(Package package, Assignment& assignment);

// Once the assignment has its task.
void read_groups(const Setting& section, Assignment& assignment);

// No answer that the instructor has given may be too long for a program to print.
void make_room_for_answers(Assignment& assignment);

}  // namespace pedra::judge
