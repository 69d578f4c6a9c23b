// An assignment that may be a list of exercises.
#pragma once

#include "exam.h"
#include "listed.h"

namespace pedra::judge {

// A list's own_files, tools and starter are those of all its exercises, and its seed is theirs.
using AssignmentList = Listed<Assignment>;
using ExamList = Listed<Exam>;

// As load_assignment and parse_assignment, which refuse a list.
AssignmentList load_list(const std::string& name_or_path, Reach reach = Reach::anywhere);
AssignmentList parse_list(std::string_view bytes, const std::string& path,
                          Reach reach = Reach::anywhere);

// Throws BadInput if the file is a list, and names the assignments of its exercises.
void refuse_a_list(const Setting& file);

void set_seed(AssignmentList& list, std::uint64_t seed);

// As make_exam, with the list's seed.
ExamList make_exams(AssignmentList list);

// `make(i)` gives the exam of a part.
ExamList make_exams(const AssignmentList& list, const std::function<Exam(std::size_t)>& make);

AssignmentList assignments_of(const ExamList& exams);

// The same tests, under assignments that have the same exercises.
ExamList with_assignments(ExamList exams, const AssignmentList& list);

}  // namespace pedra::judge
