#include "site.h"

#include "judge/basics/text/ascii.h"
#include "judge/basics/text/format.h"
#include "judge/basics/text/units.h"
#include "judge/server/course/log.h"
#include "judge/server/store/credentials.h"
#include "judge/server/store/secrets.h"
#include "rendering.h"

namespace pedra::judge::server {
namespace {

constexpr const char* language_cookie = "pedra_lang";

std::optional<Fields> match(std::string_view pattern, const std::vector<std::string>& path) {
  const auto parts = split(pattern, "/");
  if (parts.size() != path.size()) return std::nullopt;
  Fields named;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (parts[i].starts_with('{')) {
      named[std::string(parts[i].substr(1, parts[i].size() - 2))] = path[i];
    } else if (parts[i] != path[i]) {
      return std::nullopt;
    }
  }
  return named;
}

const Route& route_for(Visit& visit) {
  const std::string method = visit.request.method == "HEAD" ? "GET" : visit.request.method;
  std::vector<std::string> allowed;
  for (const Route& route : routes()) {
    auto named = match(route.pattern, visit.target.path);
    if (!named) continue;
    allowed.emplace_back(route.method);
    if (route.method != method) continue;
    visit.named = std::move(*named);
    return route;
  }
  if (allowed.empty()) throw not_found();
  throw Rejection(405, tr("This address takes only {}.", join(allowed)),
                  {{"Allow", joined(allowed, ", ")}});
}

Language language_for(const Visit& visit, Language otherwise) {
  for (const std::string& name :
       {visit.field("lang"), cookie_named(visit.request.header("cookie"), language_cookie)}) {
    if (const auto language = language_named(name)) return *language;
  }
  return preferred_language(visit.request.header("accept-language")).value_or(otherwise);
}

// A cookie is never enough for the API, so no other site can make a browser call it.
void identify(Visit& visit) {
  if (visit.is_api) {
    const std::string header = visit.request.header("authorization");
    const auto words = split(header, " ");
    if (words.size() != 2 || lower(words[0]) != "bearer") return;
    visit.person = visit.database.ask(owner_of_api_token, words[1]);
    return;
  }
  const std::string token =
      cookie_named(visit.request.header("cookie"), visit.session_cookie_name());
  const std::optional<Proxy>& proxy = visit.site.proxy;
  if (proxy && same_secret(visit.request.header("pedra-proxy-secret"), proxy->secret))
    visit.identity = trim(visit.request.header(proxy->header));
  if (token.empty() && visit.identity.empty()) return;
  Session session = visit.database.session();
  visit.person = owner_of_session(session, token);
  if (visit.person) {
    visit.session_token = token;
  } else if (auto known = person_known_as(session, visit.identity);
             known && !known->is_dropped && !is_revoked(session, known->key)) {
    visit.person = std::move(known);
  }
}

void check_access(const Visit& visit, Access access) {
  if (access != Access::anyone && !visit.person) {
    throw Rejection(401,
                    visit.is_api ? tr("The token is missing or has ended. Make one on the site's "
                                      "account page, and send it as "
                                      "\"Authorization: Bearer TOKEN\".")
                                 : tr("You are not signed in.") + why_not_signed_in(visit),
                    {{"WWW-Authenticate", "Bearer"}});
  }
  if ((access == Access::instructor && !visit.is_instructor()) ||
      (access == Access::staff && !visit.is_staff()))
    throw Rejection(403, tr("This is for instructors."));
}

// Before a session there is no secret for a form to carry, yet another site must not sign a browser
// in as somebody else. Browsers that send no Sec-Fetch-Site do send Origin.
void check_origin(const Visit& visit) {
  const std::string origin = visit.request.header("origin");
  if (origin.empty() || !visit.request.header("sec-fetch-site").empty() ||
      is_one_of(origin, {visit.site.url, "http://" + visit.request.header("host")}))
    return;
  throw Rejection(403, tr("This form is from {}, which is not the address that the server was "
                          "given as --url.",
                          origin.substr(0, 100)));
}

void read_form(Visit& visit, bool takes_upload) {
  const Request& request = visit.request;
  const Rejection forged(403, tr("This form is from another site or an earlier sign-in, so nothing "
                                 "was changed. Reload the page and try again."));
  if (!visit.is_api && is_one_of(request.header("sec-fetch-site"), {"cross-site", "same-site"}))
    throw Rejection(forged);
  if (!visit.person) check_origin(visit);
  // Staff send back what they saw, and choose among all the students.
  const Bytes form_itself = sandbox::kibibytes(visit.is_staff() ? 1024 : 16);
  // Only the client's own time is added: a wait for the database must make nobody late.
  const Instant start = now();
  const std::string body =
      request.read_body(takes_upload ? largest_upload + form_itself : form_itself);
  visit.received += now() - start;
  visit.form = parse_form(request.header("content-type"), body);
  if (!visit.is_api && !same_secret(visit.form.fields["form_token"], visit.form_token()))
    throw Rejection(forged);
}

void add_precautions(const Visit& visit, Response& response) {
  Fields usual = {{"Content-Security-Policy",
                   "default-src 'none'; style-src 'unsafe-inline'; script-src 'self'; "
                   "connect-src 'self'; img-src 'self' data:; form-action 'self'; frame-ancestors "
                   "'none'; base-uri "
                   "'none'"},
                  {"X-Content-Type-Options", "nosniff"},
                  // A sign-in link must not reach a proxy's log as a referrer.
                  {"Referrer-Policy", "strict-origin"},
                  {"Cache-Control", "no-store"}};
  for (const auto& [name, value] : response.headers) usual.erase(name);
  response.headers.insert(response.headers.end(), usual.begin(), usual.end());
  if (!visit.is_api && language_named(visit.field("lang")))
    response.headers.push_back(
        visit.cookie(language_cookie, tag_of(visit.language), std::chrono::days(365)));
}

Response pass(Visit& visit, const Route& route) {
  identify(visit);
  check_access(visit, route.access);
  std::shared_ptr<void> turn;
  if (visit.person && !visit.is_staff())
    turn = visit.limits.start(visit.person->id, route.takes_upload ? Use::upload : Use::request);
  if (route.method == "POST") read_form(visit, route.takes_upload);
  Response response = route.answer(visit);
  response.held = std::move(turn);
  return response;
}

}  // namespace

Response Site::answer(const Request& request) {
  const Instant start = now();
  Visit visit{.database = database_,
              .site = settings_,
              .limits = rate_limits_,
              .request = request,
              .target = parse_target(request.target),
              .received = start};
  visit.is_api = !visit.target.path.empty() && visit.target.path[0] == "api";
  visit.language = language_for(visit, settings_.language);
  const Route* route = nullptr;
  Response response;
  try {
    route = &route_for(visit);
    response = pass(visit, *route);
  } catch (const Rejection& rejection) {
    response = render_rejection(visit, rejection);
  } catch (const Unconfirmed& unconfirmed) {
    response = render_effects(visit, unconfirmed);
  } catch (const BadInput& error) {
    response = render_rejection(visit, {400, error.message});
  } catch (const DatabaseError& error) {
    log(error.what());
    response = render_rejection(visit, {503,
                                        tr("The database is not answering. Try again in a moment, "
                                           "and check that any upload is in your list."),
                                        {{"Retry-After", "5"}}});
  } catch (const std::exception& error) {
    log(error.what());
    response = render_rejection(visit, {500, tr("The server failed. The cause is in its log.")});
  }
  add_precautions(visit, response);
  // The pattern and not the path, which may hold a token.
  log(formatted("{} {} {} {} ms {}", route != nullptr ? route->method : "-",
                route != nullptr ? route->pattern : "-", response.status,
                (now() - start).count() / 1000, visit.person ? visit.person->id : "-"));
  return response;
}

}  // namespace pedra::judge::server
