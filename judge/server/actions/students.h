// What staff decide about students' work, and the marks that they give it.
#pragma once

#include "action.h"
#include "judge/server/course/class_work.h"

namespace pedra::judge::server {

// "extension" in UTC, "counts" (a submission's key), "score", "note", "more_attempts", and
// "mark-PART".
Values values_of(const StudentWork& work, const Rubric& rubric);

// Those of the student's team that the student does not share, and that the instructor may choose.
std::vector<StoredSubmission> unshared_with(const StudentWork& work,
                                            const std::vector<StudentWork>& partners);

std::string keys_of(const std::vector<StudentWork>& people);

struct StudentEdit {
  Subject subject;
  Edits edits;
  bool is_alone = false;  // otherwise partners follow, in each value that they had alike
  // Of a marking page: the submission that it showed, and the latest that there was.
  std::optional<Key> counted;
  std::optional<Key> latest;
  std::optional<Comment> comment;  // to add; with a deduction, or `saves_it`, for all markers
  bool saves_it = false;
  Key comment_to_remove = 0;
  std::optional<std::string> partners;  // as the page showed them, by keys_of
};

void edit_student(Database& database, const Author& author, const StudentEdit& edit);
void edit_student(Action& action, const StudentEdit& edit);

// It shortens no extension. Each student's team gets it too.
void extend_deadline(Database& database, const Author& author, Key assignment,
                     const std::vector<Key>& students, const std::string& until);

// The next to mark after `after`, or from the start for 0: one who lacks a mark, if any does, and
// whom no other marker holds. The marker then holds them.
std::optional<Person> next_to_mark(Database& database, Key marker, Key assignment, Key after);

}  // namespace pedra::judge::server
