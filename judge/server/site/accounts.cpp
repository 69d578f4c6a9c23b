// Signing in and out, and a person's own password and API tokens. Hashing a password is slow, so no
// Session is held meanwhile.
#include "judge/basics/files/names.h"
#include "judge/server/course/calendar.h"
#include "judge/server/store/credentials.h"
#include "judge/server/store/secrets.h"
#include "rendering.h"
#include "routes.h"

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

// For new_password.html.
Json password_form(const Person& person) {
  return {{"id", person.id}, {"hint", tr("At least {} characters.", shortest_password)}};
}

// Of what was typed into that form. Throws BadInput.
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

// The field's password against a hash, which may be empty. Wrong tries are counted against `who`,
// and too many throw a Rejection.
bool try_password(const Visit& visit, const std::string& field, const std::string& hash,
                  const std::string& who) {
  const auto turn = visit.limits.start(who, Use::password);
  const bool is_right = matches_hash(password_in(visit, field), hash);
  if (is_right) visit.limits.refund(who, Use::password);
  return is_right;
}

// Whether this browser has signed in with that password before.
bool is_known_browser(const Visit& visit, const std::string& hash) {
  return same_secret(cookie_named(visit.request.header("cookie"), known_browser_cookie),
                     mark_of_known_browser(hash)) &&
         !hash.empty();
}

// Opens a session in place of the browser's present one, and commits.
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

Person invited(Session& session, const Visit& visit) {
  if (auto owner = owner_of_link(session, visit.field("token"))) return std::move(*owner);
  throw Rejection(401, tr("This link was used already, was replaced, or is incomplete."),
                  {{"WWW-Authenticate", "Bearer"}});
}

Response show_invitation(const Visit& visit, const Text& problem) {
  const Person owner = visit.database.ask(invited, visit);
  const bool is_anothers = visit.person && visit.person->key != owner.key;
  return render(visit, "invitation.html",
                {{"title", tr("Choose a password")},
                 {"about", owner.name},
                 {"notice", is_anothers ? tr("You are signed in as {}. This link is for {}.",
                                             visit.person->name, owner.name)
                                        : Text()},
                 {"problem", problem},
                 {"token", visit.field("token")},
                 {"password", password_form(owner)}});
}

// The person may have been revoked while their form arrived, and must not get back in by it.
void lock_account(const Visit& visit, Session& transaction) {
  transaction.query("lock_person", {visit.person->key});
  if (visit.session_token.empty() ? is_revoked(transaction, visit.person->key)
                                  : !owner_of_session(transaction, visit.session_token))
    throw Rejection(401, tr("You are not signed in."));
}

// `values` has what came of a form.
Response show_account(const Visit& visit, Json values) {
  Session session = visit.database.session();
  values.update({{"title", tr("Account")},
                 {"about", visit.person->name},
                 {"password", password_form(*visit.person)},
                 {"has_password", !password_hash_of(session, visit.person->key).empty()},
                 {"token_name", values.contains("problem") ? visit.field("name") : ""}});
  for (const ApiToken& token : api_tokens_of(session, visit.person->key))
    values["tokens"].push_back({{"digest", token.digest},
                                {"name", token.name},
                                {"made", date_in_words("UTC", token.made_at)}});
  return render(visit, "account.html", values);
}

Response change_password(const Visit& visit) {
  const Person& person = *visit.person;
  if (visit.session_token.empty())
    throw BadInput(tr("Those who sign in with the university's account need no password."));
  const std::string current = visit.database.ask(password_hash_of, person.key);
  if (!current.empty() && !try_password(visit, "current", current, "account " + person.id))
    throw BadInput(tr("That is not your current password."));
  const std::string hash = hash_of_new_password(visit, person);
  Session transaction = visit.database.transaction();
  lock_account(visit, transaction);
  set_password_hash(transaction, person.key, hash);
  return let_in(visit, transaction, person, "/account?changed=password");
}

std::string make_token(const Visit& visit) {
  const std::string name = decoded_name(visit.field("name"));
  constexpr std::size_t longest = 400;  // in bytes
  if (name.empty() || name.size() > longest)
    throw BadInput(tr("Say in a few words what the token is for."));
  Session transaction = visit.database.transaction();
  lock_account(visit, transaction);
  std::string token = new_api_token(transaction, visit.person->key, name);
  transaction.commit();
  return token;
}

}  // namespace

// It changes nothing: a mail scanner may open a link before its owner does.
Response invitation_page(Visit& visit) { return show_invitation(visit, {}); }

Response accept_invitation(Visit& visit) try {
  const Person owner = visit.database.ask(invited, visit);
  const auto turn = visit.limits.start(owner.id, Use::request);
  const std::string hash = hash_of_new_password(visit, owner);
  Session transaction = visit.database.transaction();
  transaction.query("lock_person", {owner.key});
  set_password_hash(transaction, invited(transaction, visit).key, hash);
  return let_in(visit, transaction, owner, "/");
} catch (const BadInput& error) {
  return show_invitation(visit, error.message);
}

// Nothing in the answer or in the limits tells whether anybody has that id.
Response sign_in(Visit& visit) try {
  const std::string identity = decoded_name(visit.field("id"));
  const Person person = visit.database.ask(person_known_as, identity).value_or(Person());
  const std::string hash = visit.database.ask(password_hash_of, person.key);
  // A browser that the owner has used has tries of its own, which a stranger cannot use up.
  const bool is_known = is_known_browser(visit, hash);
  const auto turn = is_known ? nullptr : visit.limits.start("", Use::new_browser);
  if (try_password(visit, "password", hash,
                   is_known ? "known " + person.id : digest_of_token(folded(identity)))) {
    Session transaction = visit.database.transaction();
    transaction.query("lock_person", {person.key});
    if (password_hash_of(transaction, person.key) == hash)
      return let_in(visit, transaction, person, "/");
  }
  return render_sign_in(visit, {}, tr("The id, the email or the password is wrong."));
} catch (const Rejection& rejection) {
  return with_status_of(rejection, render_sign_in(visit, {}, rejection.message));
}

Response sign_out(Visit& visit) {
  if (visit.person) visit.database.ask(close_session, visit.person->key, visit.session_token);
  Response response = redirect_to("/");
  response.headers.push_back(visit.cookie(visit.session_cookie_name(), "", {}));
  return response;
}

// The proxy lets a browser reach this only once it has signed in. Whoever used a password in
// that browser before is forgotten.
Response log_in(Visit& visit) {
  if (visit.identity.empty()) return redirect_to("/");
  return sign_out(visit);
}

// A page asks for this before it sends a form, which a sign-in that has ended would lose.
Response session_state(Visit& visit) {
  return render_json(visit, {{"id", visit.person->id}, {"form_token", visit.form_token()}});
}

Response account_page(Visit& visit) {
  const bool is_changed = visit.field("changed") == "password";
  return show_account(visit, {{"done", is_changed ? tr("Your password was changed.") : Text()}});
}

Response change_account(Visit& visit) try {
  if (visit.form.fields.contains("password")) return change_password(visit);
  if (!visit.form.fields.contains("end")) {
    return show_account(visit, {{"done", tr("Copy your new token now. It is shown only once.")},
                                {"new_token", make_token(visit)}});
  }
  visit.database.ask(end_api_token, visit.person->key, visit.field("end"));
  return redirect_to("/account");
} catch (const BadInput& error) {
  return show_account(visit, {{"problem", tr("Nothing was saved: {}", error.message)}});
} catch (const Rejection& rejection) {
  if (rejection.status != 429) throw;
  return with_status_of(rejection, show_account(visit, {{"problem", rejection.message}}));
}

}  // namespace pedra::judge::server
