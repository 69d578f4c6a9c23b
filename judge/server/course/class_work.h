// What each student has sent to an assignment, and what staff have made of it.
#pragma once

#include <functional>

#include "judge/server/store/marking.h"
#include "judge/server/store/people.h"
#include "standing.h"

namespace pedra::judge::server {

struct StudentWork {
  Person student;
  Terms terms;
  std::vector<StoredSubmission> submissions;  // oldest first, with those of their teams
  Standing standing;
  Marks marks;                      // those that were given to the submission that counts
  GivenMarks given;                 // all
  std::vector<Comment> deductions;  // on any submission, each saved comment once for each

  // From 1; 0 if it is not theirs.
  std::size_t attempt_of(Key submission) const;
  Key counted_key() const { return standing.counted ? standing.counted->key : 0; }
  bool counts(Key submission) const { return submission != 0 && counted_key() == submission; }
};

StudentWork work_of(Session& session, const StoredAssignment& stored, Person student);

// Every student who has not been dropped, in the order of their names.
std::vector<StudentWork> work_of_class(Session& session, const StoredAssignment& stored);

// As a student may know it before the marks are released.
StudentWork without_marks(StudentWork work);

// Their team as it is now, and whoever shares the submission that counts. None without teams.
std::vector<StudentWork> partners_of(Session& session, const StoredAssignment& stored,
                                     const StudentWork& work);

// Those for whom `holds` is true, in words.
Text names_among(const std::vector<StudentWork>& people,
                 const std::function<bool(const StudentWork&)>& holds = nullptr);

}  // namespace pedra::judge::server
