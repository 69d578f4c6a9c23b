// The roster that an instructor imports: a CSV file, or Moodle's grading worksheet.
#pragma once

#include "judge/server/store/people.h"

namespace pedra::judge::server {

struct Enrolled {
  Person person;
  std::string participant;  // Moodle's number, which is another in each of its assignments
  enum class Known {
    by_id,
    by_email,
    by_number
  } known = Known::by_id;        // where `person.id` is from
  bool has_role = false;         // the row says which
  bool has_team = false;         // the roster has that column
  std::string in_place_of_team;  // such as "N/A"
  std::size_t row = 0;           // in the file, from 1
  Text remark;                   // on the whole file; only the first has it
};

// Empty if the person can be enrolled.
Text fault_in(const Person& person);

// Throws BadInput with the row and the cause.
std::vector<Enrolled> read_class_list(std::string_view bytes, const std::string& path);

}  // namespace pedra::judge::server
