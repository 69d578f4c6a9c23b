// The `promises` section, and what else narrows a task's inputs.
#pragma once

#include "assignment.h"

namespace pedra::judge {

// Throws BadInput.
void read_promises(const Setting& file, TaskSettings& settings,
                   const std::vector<std::string>& elsewhere);

// Takes the features of the groups that have no weight out of the others.
void drop_features(Assignment& assignment);

// With no promise, and with those features again. Absent if there is nothing to take back.
std::optional<Assignment> without_promises(Assignment assignment);

}  // namespace pedra::judge
