#include "passwords.h"

#include "judge/program/intake/names.h"
#include "judge/server/store/credentials.h"
#include "judge/server/store/secrets.h"

namespace pedra::judge::server {
namespace {

constexpr long shortest_password = 10;
constexpr const char* known_browser_cookie = "pedra_known";

// Never from the address, which a proxy may log. Keyboards differ in how they write an accent.
std::string password_in(const Visit& visit, const std::string& field) {
  return visit.form.fields.contains(field) ? decomposed(visit.form.fields.at(field)) : "";
}

// The hash has a random salt, so this can be neither forged nor used to guess the password.
std::string mark_of_known_browser(const std::string& hash) {
  return digest_of_token("known " + hash);
}

}  // namespace

std::vector<Field> new_password_fields(const Person& person) {
  constexpr std::string_view attributes = R"(autocomplete="new-password" required)";
  return {{"id", tr("Id"), person.id, "text", {}, R"(autocomplete="username" readonly)"},
          {"password", tr("A new password"), "", "password",
           tr("At least {} characters.", shortest_password), attributes},
          {"again", tr("The new password again"), "", "password", {}, attributes}};
}

std::string hash_of_new_password(const Visit& visit, const Person& person) {
  const std::string password = password_in(visit, "password");
  const std::string plain = folded(password);
  const auto starts_a_letter = [](char byte) { return (byte & 0xc0) != 0x80; };
  if (std::ranges::count_if(plain, starts_a_letter) < shortest_password)
    throw BadInput(tr("A password has at least {} characters.", shortest_password));
  if (plain == folded(person.id) || plain == folded(person.name) || plain == folded(person.email))
    throw BadInput(tr("Others know your id, your name and your email. Choose another password."));
  if (password != password_in(visit, "again")) throw BadInput(tr("The two passwords differ."));
  return hash_password(password);
}

bool try_password(const Visit& visit, const std::string& field, const std::string& hash,
                  const std::string& who) {
  const auto turn = visit.limits.start(who, Use::password);
  const bool is_right = matches_hash(password_in(visit, field), hash);
  if (is_right) visit.limits.refund(who, Use::password);
  return is_right;
}

bool is_known_browser(const Visit& visit, const std::string& hash) {
  return same_secret(cookie_named(visit.request.header("cookie"), known_browser_cookie),
                     mark_of_known_browser(hash)) &&
         !hash.empty();
}

Response let_in(const Visit& visit, Session& transaction, const Person& person, std::string link) {
  if (visit.person) close_session(transaction, visit.person->key, visit.session_token);
  Response response = redirect_to(std::move(link));
  response.headers.push_back(visit.cookie(visit.session_cookie_name(),
                                          open_session(transaction, person.key), session_life));
  response.headers.push_back(visit.cookie(
      known_browser_cookie, mark_of_known_browser(password_hash_of(transaction, person.key)),
      std::chrono::days(365)));
  transaction.commit();
  return response;
}

}  // namespace pedra::judge::server
