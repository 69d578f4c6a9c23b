// An assignment in words, as students read it.
#pragma once

#include "rendering.h"

namespace pedra::judge::server {

// How the program is built, called and limited.
std::vector<Text> program_in_words(const Assignment& assignment);

// When it is due.
Text due_in_words(const Terms& terms);

// For time_left.html; null once it has passed.
Json time_left(const Terms& terms);

// What lateness costs, and which submission counts.
Text terms_in_words(const Terms& terms);

// Empty once it is open.
Text opening_in_words(const StoredAssignment& stored);

// How the score and the grade are made.
std::vector<Text> grading_in_words(const AssignmentList& assignment);
Text scoring_in_words(const Assignment& assignment);

}  // namespace pedra::judge::server
