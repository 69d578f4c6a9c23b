// Canvas's gradebook, which has a column for each assignment of the course.
#pragma once

#include "sheet.h"

namespace pedra::judge {

bool is_canvas_heading(const CsvRow& row);

// Leaves the columns that say who a student is, and then this assignment's. Importing the others
// would undo every grade that was changed since the download. Returns the text of its "Points
// Possible". Throws BadInput unless there is one assignment, or one with one of these titles.
std::string keep_one_assignment(Sheet& sheet, const std::vector<std::string>& titles,
                                const std::string& path);

}  // namespace pedra::judge
