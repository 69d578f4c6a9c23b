// What proves who is asking: links, passwords, browsers' sessions and API tokens. Only digests are
// stored, so a token that is returned here cannot be had again.
#pragma once

#include "people.h"
#include "secrets.h"

namespace pedra::judge::server {

// Ends all of the person's credentials. Until their next link, a proxy cannot sign them in either.
void revoke(Session& transaction, Key person);
bool is_revoked(Session& session, Key person);

// An invitation to choose a password. It ends all of the person's other credentials.
std::string new_link(Session& transaction, Key person, const std::string& token = new_token());
std::string one_more_link(Session& session, Key person);  // which ends nothing
std::optional<Person> owner_of_link(Session& session, std::string_view token);

// Spends the person's link, and ends their earlier password and their sessions.
void set_password_hash(Session& transaction, Key person, const std::string& hash);
std::string password_hash_of(Session& session, Key person);  // empty if they have none

inline constexpr std::chrono::days session_life(30);

std::string open_session(Session& transaction, Key person, const std::string& token = new_token());
void close_session(Session& session, Key person, std::string_view token);
std::optional<Person> owner_of_session(Session& session, std::string_view token);

struct ApiToken {
  std::string digest;
  std::string name;
  Instant made_at;
};

// Throws BadInput if the person has too many.
std::string new_api_token(Session& transaction, Key person, const std::string& name);
void end_api_token(Session& session, Key person, const std::string& digest);
std::vector<ApiToken> api_tokens_of(Session& session, Key person);

// A link serves as one until it is spent.
std::optional<Person> owner_of_api_token(Session& session, std::string_view token);

// A backup does not know what was ended after it was made. This revokes the staff, and leaves
// students only what they need to sign in again.
void end_restored_credentials(Session& transaction);

}  // namespace pedra::judge::server
