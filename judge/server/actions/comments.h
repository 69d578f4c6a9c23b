// Comments on a student's work, and those that all markers share.
#pragma once

#include "action.h"
#include "judge/server/course/class_work.h"

namespace pedra::judge::server {

// With its line ends, and nothing else that is not printable.
std::string comment_as_value(std::string_view typed);

// To hundredths, and with or without a minus sign; empty for 0. Throws BadInput.
std::string deduction_as_value(std::string_view typed);

// Does nothing if the same comment stands there already, as after the Back button.
void give_comment(Action& action, Subject subject, Comment comment, bool saves_it);

// Does nothing if it is gone.
void remove_comment(Action& action, Subject subject, const StudentWork& work, Key comment);

// "saved-KEY" and "deduction-KEY", for each.
Values values_of(const std::vector<SavedComment>& saved);

void edit_saved_comments(Action& action, Key assignment, const Edits& edits);
void edit_saved_comments(Database& database, const Author& author, Key assignment,
                         const Edits& edits);

}  // namespace pedra::judge::server
