// Which of the people already enrolled each row of a list is. A wrong guess would give one
// student another's account or grade, so in any doubt a row is nobody's.
#pragma once

#include "class_list.h"

namespace pedra::judge::server {

struct Recognised {
  const Person* person = nullptr;  // in `people`; no two rows have the same
  bool by_name_alone = false;
  const Person* disputed = nullptr;  // part of the row is this person's, and part is not
};

// By id, or else by email, or else, for a row without an id of its own, by a name that only one
// row and one person have. Moodle's number counts only together with the name. An id needs
// the name or the email to agree with it, and neither may be somebody else's.
std::vector<Recognised> recognise(const std::vector<Enrolled>& list,
                                  const std::vector<Person>& people);

// Why the row is not that person's.
Text dispute_in_words(const Enrolled& row, const Person& disputed);

}  // namespace pedra::judge::server
