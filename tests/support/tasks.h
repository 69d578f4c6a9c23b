#pragma once

#include "judge/task/task.h"

namespace pedra::judge {

// In the default layout.
inline SharedTask task_of(const Rules& rules = {}, const Bounds& bounds = {}) {
  return std::make_shared<Task>(TaskSettings{testsets::Setup{rules, bounds}});
}

}  // namespace pedra::judge
