// An assignment's details: what is not the task, such as its title, its statement and its dates.
#pragma once

#include "calendar.h"
#include "judge/task/assignment/assignment.h"

namespace pedra::judge::server {

// By field, each written in one way, whatever the language.
using Values = std::map<std::string, std::string>;

// Under the keys of the assignment file. A date has its zone.
Values details_of(const Assignment& assignment);

// Takes any spelling that the file does. Throws BadInput.
void apply_details(Values details, Assignment& assignment);

// Takes out whole lines: a YAML library would write the rest again without its comments.
std::string without_details(const std::string& yaml);

}  // namespace pedra::judge::server
