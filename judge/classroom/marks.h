// The marks that people give by the rubric, and the table that they are typed into.
#pragma once

#include "class_report.h"
#include "judge/program/intake/roster.h"

namespace pedra::judge {

using ClassMarks = std::map<std::string, Marks>;  // by id

// A row for each student, and an empty column for each mark.
std::string blank_marks_csv(const std::vector<Student>& students, const Rubric& rubric,
                            char separator);

// That table, as any spreadsheet saves it. Throws BadInput with the row and the cause, also if a
// column's marks may all be out of `scale`, or out of 10.
ClassMarks read_marks(std::string_view bytes, const std::string& path,
                      const std::vector<Student>& students, const Rubric& rubric,
                      double scale = 100);

// Out of 100 and to hundredths, from "85", "85%" or "8.5/10". Throws BadInput.
double parse_mark(std::string_view text);

inline bool has_a_scale(std::string_view mark) {
  return mark.find_first_of("/%") != std::string_view::npos;
}

// Sets the row's marks and grade, and lists it if a mark is missing.
void give_marks(Row& row, const Rubric& rubric, const Marks& marks);

// For the student: the grade, if there is one, and what it is made of.
Text marks_in_words(const Row& row, const Rubric& rubric);

}  // namespace pedra::judge
