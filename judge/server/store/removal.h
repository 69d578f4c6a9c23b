// Undoes an `add` or an `import`. A student's work is never removed.
#pragma once

#include "judge/server/sql/database.h"

namespace pedra::judge::server {

// Each returns false, and does nothing, if a student's submission or a set score would go too.
bool remove_assignment(Session& transaction, Key assignment);
bool remove_person(Session& transaction, Key person);

}  // namespace pedra::judge::server
