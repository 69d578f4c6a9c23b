// Where a server without PostgreSQL keeps everything.
#pragma once

#include "database.h"

namespace pedra::judge::server {

enum class IfAbsent { create, refuse };

// What is created, only its owner can read. Throws BadInput.
Location data_folder(const std::string& path, IfAbsent if_absent);

// An empty file that only its owner can read. Returns false if something has that name already.
bool create_private_file(const std::string& path);

// Puts a new file's name on the disk.
void flush_name(const std::string& path);

}  // namespace pedra::judge::server
