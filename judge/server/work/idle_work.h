// What no grade waits for: students' own inputs, and the search for similar programs. It has a
// process of its own at the lowest priority, and stands back while any submission is queued.
#pragma once

#include "judge/server/sql/database.h"

namespace pedra::judge::server {

// Waits out a database that is away. Throws sandbox::Interrupted.
[[noreturn]] void do_idle_work(Database& database, const std::string& tier);

}  // namespace pedra::judge::server
