// Shift-And has no windows. Its trace is a mask for each letter and a state for each step.
#pragma once

#include "judge/report/screen.h"
#include "spelling.h"

namespace pedra::judge {

void show_bits(const PassTrace& record, const Spelling& spelling, Screen& screen);

}  // namespace pedra::judge
