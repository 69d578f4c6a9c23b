// What `pedra grade` says on the terminal.
#pragma once

#include "judge/classroom/worksheet.h"
#include "judge/output/screen.h"

namespace pedra::judge {

// The counts, what needs a look, and every grade that changed, out of `scale`.
void show_class(const ClassReport& report, double scale, Screen& screen);

void show_worksheet(const FilledWorksheet& sheet, Screen& screen);

// Asks for the marks that are missing from the file at `path`.
void show_marks(const ClassReport& report, const std::string& path, Screen& screen);

}  // namespace pedra::judge
