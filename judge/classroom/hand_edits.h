// Edits that a person made to grades.csv or worksheet.csv, which the next run would overwrite.
#pragma once

#include "marks.h"
#include "overrides.h"

namespace pedra::judge {

struct CellEdit {
  std::string row;     // its id, or the participant's number
  std::string column;  // its title; empty if the whole row was added or removed
  std::string value;
};

// Sorting the rows, or saving with other separators and number formats, is no edit.
std::vector<CellEdit> edits_between(const std::string& written, const std::string& present,
                                    const std::string& path);

// What the instructor has said in the proper places, and where those are.
struct Decisions {
  const Overrides& overrides;
  const ClassMarks& marks;
  const Rubric& rubric;
  std::string overrides_path;
};

// Throws BadInput unless `decisions` says what each edit does, and shows the overrides that would.
// `ids` gives the submission that each row of the table stands for.
void refuse_edits(const std::vector<CellEdit>& edits, const std::string& path,
                  const std::map<std::string, std::string>& ids, double scale,
                  const Decisions& decisions);

}  // namespace pedra::judge
