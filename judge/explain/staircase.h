// The pattern under the text, once for each window, as on a lecture slide.
#pragma once

#include <span>

#include "judge/report/screen.h"
#include "spelling.h"

namespace pedra::judge {

// Windows that do not fit beside the first go on under a further stretch of the text.
void show_staircase(std::span<const Window> windows, const Pass& pass, const Spelling& spelling,
                    Screen& screen);

}  // namespace pedra::judge
