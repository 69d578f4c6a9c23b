// Puts back a value from the history.
#pragma once

#include "action.h"

namespace pedra::judge::server {

// Files are not kept in the history, and the assignment file goes back through the editor.
bool can_be_put_back(const Change& change);

// Marks and comments.
bool is_for_assistants(const Change& change);

// Gives each field the value that it had before that change. It always has an effect to show first.
void put_back(Database& database, const Author& author, const std::vector<Change>& changes);

}  // namespace pedra::judge::server
