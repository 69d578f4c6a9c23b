// What groups and diagnoses are called on a page.
#pragma once

#include "task.h"

namespace pedra::judge {

struct GroupWords {
  Text title;
  Text about;  // its name in the assignment file, and a line on what it tests
};

// A group of the instructor's own has only its name, as its title.
GroupWords group_in_words(const Task& task, const std::string& name);

// A few words, for the class page.
Text diagnosis_in_words(const std::string& kind);

}  // namespace pedra::judge
