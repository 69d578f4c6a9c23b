// The SQL in the server's .sql files. A line that starts with /*sqlite*/ or /*postgres*/ is for
// that database alone.
#pragma once

#include "connection.h"

namespace pedra::judge::server {

// What follows the line "-- name: NAME". Empty if all of it is for the other database.
const std::string& statement(const std::string& name, Dialect dialect);

// migrations/1.sql, 2.sql...: each takes the schema from the version before to its own.
std::vector<std::string> migrations(Dialect dialect);

}  // namespace pedra::judge::server
