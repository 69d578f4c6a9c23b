// What happened in each window, and why the next one is where it is.
#pragma once

#include <span>

#include "judge/report/screen.h"
#include "spelling.h"

namespace pedra::judge {

void show_shifts(std::span<const Window> windows, const Pass& pass, const Spelling& spelling,
                 Screen& screen);

}  // namespace pedra::judge
