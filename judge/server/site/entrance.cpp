// What a stranger can reach, and the way in and out.
#include "embedded/highlighter.h"
#include "embedded/server_files.h"
#include "judge/classroom/class_page.h"
#include "rendering.h"
#include "routes.h"

namespace pedra::judge::server {
namespace {

Rejection dead_link() {
  return {401,
          tr("This link is incomplete or was revoked. Ask your instructor for a new one."),
          {{"WWW-Authenticate", "Bearer"}}};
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

// Any site can send a browser to a link. It must not turn one student into another unasked, or
// their next upload would go to that other.
Response follow_link(Visit& visit) {
  const auto owner = [&] {
    Session session = visit.database.session();
    return owner_of_link(session, visit.field("token"));
  }();
  if (!owner) throw dead_link();
  if (!visit.person) return sign_in(visit);
  if (visit.person->key == owner->key) return redirect_to("/");
  return render(visit, "message.html",
                {{"title", tr("Another person's link")},
                 {"message", tr("You are signed in as {}. This link is for {}.", visit.person->name,
                                owner->name)},
                 {"confirm", tr("Sign in as {}", owner->name)},
                 {"back", action(tr("Go to the assignments"), "/")}});
}

Response sign_in(Visit& visit) {
  Session transaction = visit.database.transaction();
  const auto token = open_session(transaction, visit.field("token"));
  if (!token) throw dead_link();
  close_session(transaction, visit.session_token);
  transaction.commit();
  Response response = redirect_to("/");
  response.headers.push_back(visit.cookie(visit.session_cookie_name(), *token, session_life));
  return response;
}

Response sign_out(Visit& visit) {
  Session session = visit.database.session();
  close_session(session, visit.session_token);
  Response response = redirect_to("/");
  response.headers.push_back(visit.cookie(visit.session_cookie_name(), "", {}));
  return response;
}

// The proxy lets a browser reach this only once it has signed in. Whoever used a link in that
// browser before is forgotten.
Response log_in(Visit& visit) {
  if (visit.identity.empty()) return redirect_to("/");
  return sign_out(visit);
}

}  // namespace pedra::judge::server
