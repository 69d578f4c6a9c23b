#pragma once

#include "workshop.h"

namespace pedra::judge::server {

// A job is given up as a judge error once this many graders have died on it.
inline constexpr int most_attempts = 3;

// Grades one job after another, and waits out a database that is away. Ends by throwing:
// sandbox::Interrupted, or JudgeFault if this machine can no longer grade. Either way the job in
// hand goes back to the queue.
[[noreturn]] void grade_for_ever(Database& database, Workshop& workshop);

}  // namespace pedra::judge::server
