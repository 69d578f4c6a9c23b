#pragma once

#include "class_list.h"

namespace pedra::judge::server {

struct Enrolment {
  std::vector<Person> added;
  std::vector<Text> remarks;  // whatever the instructor should check
};

// Adds the list's new people, and brings the others' names and emails up to date. Throws BadInput
// if a row would give one person's account to another.
Enrolment enrol(Session& transaction, const std::vector<Enrolled>& list);

}  // namespace pedra::judge::server
