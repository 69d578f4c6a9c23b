// Reads the keys of `layout` that say how outputs are compared, for every kind of task.
#pragma once

#include "judge/task/task.h"

namespace pedra::judge {

// The rest of the settings must have been read. Throws BadInput.
void read_comparison(const Setting& file, TaskSettings& settings);

}  // namespace pedra::judge
