// A person's own password and API tokens.
#include "judge/program/intake/names.h"
#include "judge/server/course/calendar.h"
#include "judge/server/store/credentials.h"
#include "passwords.h"
#include "routes.h"

namespace pedra::judge::server {
namespace {

// The person may have been revoked while their form arrived, and must not get back in by it.
void lock_account(const Visit& visit, Session& transaction) {
  transaction.query("lock_person", {visit.person->key});
  if (visit.session_token.empty() ? is_revoked(transaction, visit.person->key)
                                  : !owner_of_session(transaction, visit.session_token))
    throw Rejection(401, tr("You are not signed in."));
}

Json password_form(const Visit& visit, Session& session) {
  std::vector<Field> fields = new_password_fields(*visit.person);
  if (!password_hash_of(session, visit.person->key).empty())
    fields.insert(fields.begin() + 1, {"current",
                                       tr("Your current password"),
                                       "",
                                       "password",
                                       {},
                                       R"(autocomplete="current-password" required)"});
  return {{"title", tr("Password")},
          {"fields", fields},
          {"send", tr("Change the password")},
          {"hint", tr("This signs you out of your other browsers.")}};
}

// `values` has what came of a form.
Response show_account(const Visit& visit, Json values) {
  Session session = visit.database.session();
  values.update({{"title", tr("Account")},
                 {"about", visit.person->name},
                 {"tokens_title", tr("API tokens")},
                 {"tokens_about", tr("A token lets a script act as you, until you end it.")},
                 {"token_name", Field{"name",
                                      tr("What the token is for"),
                                      values.contains("problem") ? visit.field("name") : "",
                                      "text",
                                      {},
                                      R"(maxlength="100" required)"}},
                 {"make", tr("Make a token")},
                 {"end", tr("End")}});
  // Whom a proxy signs in needs none.
  if (!visit.session_token.empty()) values["password"] = password_form(visit, session);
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
  const std::string current = [&] {
    Session session = visit.database.session();
    return password_hash_of(session, person.key);
  }();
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
  Session session = visit.database.session();
  end_api_token(session, visit.person->key, visit.field("end"));
  return redirect_to("/account");
} catch (const BadInput& error) {
  return show_account(visit, {{"problem", tr("Nothing was saved: {}", error.message)}});
} catch (const Rejection& rejection) {
  if (rejection.status != 429) throw;
  return with_status_of(rejection, show_account(visit, {{"problem", rejection.message}}));
}

}  // namespace pedra::judge::server
