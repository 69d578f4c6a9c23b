// One request, as a route's handler sees it: who asks and for what, both already checked.
#pragma once

#include "judge/server/http/fields.h"
#include "judge/server/store/assignments.h"
#include "judge/server/store/people.h"
#include "judge/server/store/submissions.h"

namespace pedra::judge::server {

struct Visit {
  Database& database;
  const Request& request;
  Target target;
  bool is_api = false;
  bool is_secure = false;  // people reach the site by https
  Language language = Language::english;
  std::optional<Person> person;
  std::string session_token;
  Fields named;  // by the {names} in the route
  Form form;
  Instant received;  // when the request's last byte would have arrived at an idle server

  bool is_instructor() const { return person && person->role == Role::instructor; }

  // From the form, or else from the query. Trimmed, and empty if it is in neither.
  std::string field(const std::string& name) const;

  // These throw the same 404 for what does not exist and for what is somebody else's.
  Posted assignment(Session& session) const;
  Received submission(Session& session) const;
  Person student(Session& session) const;

  // The report, as far as this person may read it.
  Report report_on(Session& session, const Received& submission, const Posted& posted) const;

  // What a form must carry: only this session's pages know it.
  std::string form_token() const;

  std::string session_cookie_name() const;
  std::pair<std::string, std::string> cookie(const std::string& name, const std::string& value,
                                             std::chrono::seconds life) const;
};

Rejection not_found();

std::string link_to(const Posted& posted, std::string_view below = "");
std::string link_to(const Received& submission, std::string_view below = "");
std::string link_to(const Posted& posted, const Person& student);

Response redirect_to(std::string link);

}  // namespace pedra::judge::server
