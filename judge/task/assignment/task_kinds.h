#pragma once

#include "judge/task/kind.h"

namespace pedra::judge {

// Those that this program knows. Add to them only before any assignment is read.
std::vector<TaskKind>& task_kinds();

// From what Task::kind gave. Throws JudgeFault.
const TaskKind& kind_named(const std::string& name);

}  // namespace pedra::judge
