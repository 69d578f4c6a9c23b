// What an algorithm works out from the pattern before it searches.
#pragma once

#include "judge/report/screen.h"
#include "spelling.h"

namespace pedra::judge {

// As the formulas for the shifts call it.
Text name_of(TableKind kind);

void show_tables(const PassTrace& record, const Spelling& spelling, Screen& screen);

}  // namespace pedra::judge
