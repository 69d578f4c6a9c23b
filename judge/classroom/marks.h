// The marks that people give by the rubric, and the table that they are typed into.
#pragma once

#include "class_report.h"
#include "judge/program/intake/roster.h"

namespace pedra::judge {

using ClassMarks = std::map<std::string, Marks>;  // by id

// A row for each student, and an empty column for each mark.
std::string blank_marks_csv(const std::vector<Student>& students, const Rubric& rubric,
                            char separator);

// That table, as any spreadsheet saves it. Throws BadInput with the row and the cause.
ClassMarks read_marks(std::string_view bytes, const std::string& path,
                      const std::vector<Student>& students, const Rubric& rubric);

// From 0 to 100, to hundredths. Throws BadInput.
double parse_mark(std::string_view text);

// Sets the row's marks and grade, and lists it if a mark is missing.
void give_marks(Row& row, const Rubric& rubric, const Marks& marks);

// For the student: the grade, if there is one, and what it is made of.
Text marks_in_words(const Row& row, const Rubric& rubric);

// Empty unless the marks look as if they were out of 10.
Text scale_warning(const ClassMarks& marks);

}  // namespace pedra::judge
