#include "credentials.h"

#include "judge/basics/text/printable.h"
#include "secrets.h"

namespace pedra::judge::server {
namespace {

// As they are stored.
namespace credential {
const std::string link = "link";
const std::string password = "password";
const std::string session = "session";
const std::string api = "api";
}  // namespace credential

std::string add_token(Session& session, Key person, const std::string& kind,
                      const std::string& name = "", std::string token = new_token()) {
  session.query("add_credential", {person, kind, digest_of_token(token), printable(name)});
  return token;
}

std::optional<Person> owner_of(Session& session, const std::string& kind, std::string_view token) {
  return person_if(session.first("owner_of_credential", {kind, digest_of_token(token),
                                                         Instant::duration(session_life).count()}));
}

}  // namespace

void revoke(Session& transaction, Key person) {
  transaction.query("set_revoked", {person, true});
  transaction.query("end_credentials", {person});
}

bool is_revoked(Session& session, Key person) {
  return session.first("is_revoked", {person}).has_value();
}

std::string new_link(Session& transaction, Key person, const std::string& token) {
  transaction.query("lock_person", {person});
  if (const Person owner = person_with_key(transaction, person); owner.is_dropped)
    throw BadInput(tr("{} was dropped; take them back on the people page first", owner.id));
  transaction.query("set_revoked", {person, false});
  transaction.query("end_credentials", {person});
  return add_token(transaction, person, credential::link, "", token);
}

std::string one_more_link(Session& session, Key person) {
  return add_token(session, person, credential::link);
}

std::optional<Person> owner_of_link(Session& session, std::string_view token) {
  return owner_of(session, credential::link, token);
}

void set_password_hash(Session& transaction, Key person, const std::string& hash) {
  transaction.query("end_all_but_api_tokens", {person});
  transaction.query("add_credential", {person, credential::password, hash, std::string()});
}

std::string password_hash_of(Session& session, Key person) {
  const auto record = session.first("credentials_of", {person, credential::password});
  return record ? (*record)[0].bytes : "";
}

std::string open_session(Session& transaction, Key person, const std::string& token) {
  add_token(transaction, person, credential::session, "", token);
  transaction.query("end_old_sessions", {person});
  return token;
}

void close_session(Session& session, Key person, std::string_view token) {
  session.query("end_credential", {person, credential::session, digest_of_token(token)});
}

std::optional<Person> owner_of_session(Session& session, std::string_view token) {
  return owner_of(session, credential::session, token);
}

std::string new_api_token(Session& transaction, Key person, const std::string& name) {
  constexpr std::size_t most = 20;
  if (api_tokens_of(transaction, person).size() >= most)
    throw BadInput(tr("You have {} tokens already. End one first.", most));
  return add_token(transaction, person, credential::api, name);
}

void end_api_token(Session& session, Key person, const std::string& digest) {
  session.query("end_credential", {person, credential::api, printable(digest)});
}

std::vector<ApiToken> api_tokens_of(Session& session, Key person) {
  std::vector<ApiToken> tokens;
  for (const Record& record : session.query("credentials_of", {person, credential::api}))
    tokens.push_back({record[0].bytes, record[1].bytes, record[2].instant().value_or(Instant())});
  return tokens;
}

std::optional<Person> owner_of_api_token(Session& session, std::string_view token) {
  if (auto owner = owner_of(session, credential::api, token)) return owner;
  return owner_of_link(session, token);
}

void end_restored_credentials(Session& transaction) {
  transaction.query("end_sessions_and_api_tokens");
  for (const Person& person : everyone(transaction)) {
    if (person.role != Role::student) revoke(transaction, person.key);
  }
}

}  // namespace pedra::judge::server
