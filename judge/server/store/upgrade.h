#pragma once

#include "judge/server/sql/database.h"

namespace pedra::judge::server {

// Rewrites every record in today's format, and adds what the schema of that version lacked. A
// damaged record is left as it is: it gives judge errors, and must not lock up the others.
void upgrade_records(Session& transaction, std::size_t version);

}  // namespace pedra::judge::server
