// A backup is a SQLite file with the server's own schema, whichever database it came from.
#pragma once

#include "judge/basics/files/disk.h"
#include "judge/server/sql/database.h"

namespace pedra::judge::server {

// Of one moment, while the server runs. The file appears whole, and never replaces another.
void back_up(Database& database, const std::string& path);

// The same in a file that has no name, so that a server that is killed leaves no copy behind.
SpoolFile backup_of(Database& database);

// Throws BadInput unless the file is a whole backup that this version reads.
void check_backup(const std::string& path);

// Into a database that Pedra has never used, wholly or not at all. Sessions and API tokens end,
// and the staff are revoked.
void restore(const std::string& path, Database& database);

}  // namespace pedra::judge::server
