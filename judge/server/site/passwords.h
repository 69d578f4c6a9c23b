// Choosing a password and trying one. Hashing is slow, so the caller holds no Session meanwhile.
#pragma once

#include "rendering.h"

namespace pedra::judge::server {

std::vector<Field> new_password_fields(const Person& person);

// Of what was typed into those. Throws BadInput.
std::string hash_of_new_password(const Visit& visit, const Person& person);

// The field's password against a hash, which may be empty. Wrong tries are counted against `who`,
// and too many throw a Rejection.
bool try_password(const Visit& visit, const std::string& field, const std::string& hash,
                  const std::string& who);

// Whether this browser has signed in with that password before.
bool is_known_browser(const Visit& visit, const std::string& hash);

// Opens a session in place of the browser's present one, and commits.
Response let_in(const Visit& visit, Session& transaction, const Person& person, std::string link);

}  // namespace pedra::judge::server
