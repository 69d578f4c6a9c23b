// What a stranger can reach, and the way in and out.
#include "embedded/highlighter.h"
#include "embedded/server_files.h"
#include "judge/classroom/class_page.h"
#include "judge/program/intake/names.h"
#include "judge/server/store/credentials.h"
#include "judge/server/store/secrets.h"
#include "passwords.h"
#include "routes.h"

namespace pedra::judge::server {
namespace {

Person invited(const Visit& visit, Session& session) {
  if (auto owner = owner_of_link(session, visit.field("token"))) return std::move(*owner);
  throw Rejection(401, tr("This link was used already, was replaced, or is incomplete."),
                  {{"WWW-Authenticate", "Bearer"}});
}

Person invited(const Visit& visit) {
  Session session = visit.database.session();
  return invited(visit, session);
}

Response show_invitation(const Visit& visit, const Text& problem) {
  const Person owner = invited(visit);
  const bool is_anothers = visit.person && visit.person->key != owner.key;
  return render(visit, "entrance.html",
                {{"title", tr("Choose a password")},
                 {"about", owner.name},
                 {"notice", is_anothers ? tr("You are signed in as {}. This link is for {}.",
                                             visit.person->name, owner.name)
                                        : Text()},
                 {"problem", problem},
                 {"link", "/sign-in/" + visit.field("token")},
                 {"fields", new_password_fields(owner)},
                 {"send", tr("Save and sign in")},
                 {"advice", tr("The link then stops working, and you sign in with your id or email "
                               "and this password.")}});
}

}  // namespace

Response health(Visit& visit) {
  visit.is_api = true;
  visit.database.session().query("schema_version");
  return render_json(visit, {{"status", "ok"}});
}

Response script(Visit& visit) {
  const std::string name = visit.field("script");
  const std::map<std::string, std::string_view> scripts = {
      {"grid.js", grid_script()},
      {"site.js", embedded::server_files().at("pages/site.js")},
      {"code.js", embedded::server_files().at("pages/code.js")},
      {"highlight.js", embedded::highlighter().begin()->second}};
  if (!scripts.contains(name)) throw not_found();
  Response response{200, "text/javascript; charset=utf-8", std::string(scripts.at(name))};
  if (name == "highlight.js")
    response.headers = {{"Cache-Control", "max-age=86400"}};  // it is large
  return response;
}

// It changes nothing: a mail scanner may open a link before its owner does.
Response invitation_page(Visit& visit) { return show_invitation(visit, {}); }

Response accept_invitation(Visit& visit) try {
  const Person owner = invited(visit);
  const auto turn = visit.limits.start(owner.id, Use::request);
  const std::string hash = hash_of_new_password(visit, owner);
  Session transaction = visit.database.transaction();
  transaction.query("lock_person", {owner.key});
  set_password_hash(transaction, invited(visit, transaction).key, hash);
  return let_in(visit, transaction, owner, "/");
} catch (const BadInput& error) {
  return show_invitation(visit, error.message);
}

// Nothing in the answer or in the limits tells whether anybody has that id.
Response sign_in(Visit& visit) try {
  const std::string identity = decoded_name(visit.field("id"));
  const auto [person, hash] = [&] {
    Session session = visit.database.session();
    const Person found = person_known_as(session, identity).value_or(Person());
    return std::pair(found, password_hash_of(session, found.key));
  }();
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
  Session session = visit.database.session();
  if (visit.person) close_session(session, visit.person->key, visit.session_token);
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

}  // namespace pedra::judge::server
