// Where everybody stands in one assignment.
#pragma once

#include <functional>

#include "judge/classroom/worksheet.h"
#include "judge/server/store/marking.h"
#include "judge/server/store/people.h"
#include "standing.h"

namespace pedra::judge::server {

struct StudentWork {
  Person student;
  Terms terms;
  std::vector<StoredSubmission> submissions;  // oldest first, with those of their teams
  Standing standing;
  Marks marks;

  // From 1; 0 if it is not theirs.
  std::size_t attempt_of(Key submission) const;
  bool counts(Key submission) const {
    return standing.counted && standing.counted->key == submission;
  }
};

StudentWork work_of(Session& session, const StoredAssignment& stored, Person student);

// Every student who has not been dropped, in the order of their names.
std::vector<StudentWork> work_of_class(Session& session, const StoredAssignment& stored);

// Those whom a mark or a decision for this student is for too: the others for whom the same
// submission counts, or before there is one, the team.
std::vector<StudentWork> partners_of(const StudentWork& work, const StoredAssignment& stored,
                                     const std::vector<StudentWork>& class_work);

// Those for whom `holds` is true, in words.
Text names_among(const std::vector<StudentWork>& people,
                 const std::function<bool(const StudentWork&)>& holds = nullptr);

// What the score was before this submission came, if that was higher.
std::optional<double> score_lowered_by(const StudentWork& work, Key submission);

// Empty unless a submission is worth more than the score, and came after any decision about that.
Text better_submission_in(const StudentWork& work);

// Lateness, an extension, the instructor's word, and why there is no score. May be empty.
Text remarks_on(const StudentWork& work);

// The grade under a rubric, and what it is made of. Empty until there is one.
Text rubric_grade_in_words(const StudentWork& work, const Rubric& rubric);

Row row_for(const StudentWork& work, const Rubric& rubric);

// What the class page and the gradebook are made from. It has a row for each of `class_work`.
ClassReport class_report(const StoredAssignment& stored,
                         const std::vector<StudentWork>& class_work);

// Adds the similar pairs and the clusters.
void add_comparison(ClassReport& report, const std::vector<StudentWork>& class_work,
                    Comparison comparison);

// A worksheet's numbers hold for one Moodle assignment only, so each row's student is found as a
// roster's is. Throws BadInput.
FilledWorksheet fill_worksheet(std::string_view bytes, const std::string& path,
                               const StoredAssignment& stored,
                               const std::vector<StudentWork>& class_work, double scale);

}  // namespace pedra::judge::server
