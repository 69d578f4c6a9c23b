// Where everybody stands in one assignment.
#pragma once

#include "judge/server/store/people.h"
#include "standing.h"

namespace pedra::judge::server {

struct Seat {
  Person student;
  Terms terms;
  std::vector<Received> submissions;
  Standing standing;
};

Seat seat_of(Session& session, const Posted& posted, Person student);

// Every student, in the order of their names.
std::vector<Seat> seats_in(Session& session, const Posted& posted);

// Lateness, an extension, the instructor's word, and why there is no score. May be empty.
Text remarks_on(const Seat& seat);

Row row_for(const Seat& seat);

// What the class page and the gradebook are made from.
ClassReport class_report(const Posted& posted, const std::vector<Seat>& seats);

}  // namespace pedra::judge::server
