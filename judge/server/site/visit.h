// One request, as a route's handler sees it: who asks and for what, both already checked.
#pragma once

#include <set>

#include "judge/server/actions/action.h"
#include "judge/server/course/class_view.h"
#include "judge/server/http/fields.h"
#include "rate_limits.h"

namespace pedra::judge::server {

// A reverse proxy that signs people in.
struct Proxy {
  std::string header;  // in lower case; it holds an id or an email
  std::string secret;  // without which that header is ignored
};

struct SiteSettings {
  std::string url;  // at which people reach the site; empty if that is where it listens
  Language language = Language::english;  // for browsers that ask for neither of ours
  std::string tier = "auto";              // of the sandbox for an instructor's own programs
  std::optional<Proxy> proxy;

  bool is_secure() const { return url.starts_with("https:"); }
};

struct Visit {
  Database& database;
  const SiteSettings& site;
  RateLimits& limits;
  const Request& request;
  Target target;
  bool is_api = false;
  Language language = Language::english;
  std::optional<Person> person;
  std::string session_token;  // empty unless that is how the person is known
  std::string identity;       // as the proxy gave it
  Fields named;               // by the {names} in the route
  Form form;
  Instant received;  // when the request's last byte would have arrived at an idle server
  // For showing a form again: the fields that were left as they were, and what others have since
  // put in those that were not.
  std::set<std::string> untouched;
  Values conflicts;

  bool is_instructor() const { return person && person->role == Role::instructor; }
  bool is_staff() const { return person && person->role != Role::student; }

  // From the form, or else from the query. Trimmed, and empty if it is in neither.
  std::string field(const std::string& name) const;

  std::optional<std::string> field_if_sent(const std::string& name) const {
    return form.fields.contains(name) ? std::optional(field(name)) : std::nullopt;
  }

  std::vector<Upload> files(const std::string& name);  // takes them out of the form

  Author author() const;
  Subject subject() const;  // the assignment and the student that the address names, if it does

  // Those of `names` that the form has. `read` turns what was typed into a value, or throws
  // BadInput.
  using ReadValue = std::function<std::string(const std::string& name, const std::string& typed)>;
  Edits edits(const Values& names, const ReadValue& read);

  // What to say on the form that was refused so.
  Text refusal(const BadInput& error);

  // Those that are open, or for staff all.
  std::vector<StoredAssignment> assignments(Session& session) const;

  // These throw the same 404 for what does not exist, is somebody else's or is not yet open.
  StoredAssignment assignment(Session& session) const;
  StoredSubmission submission(Session& session, const std::string& name = "submission") const;
  Person student(Session& session) const;
  std::size_t part_of(const StoredAssignment& stored) const;  // by "exercise"; by default the first
  std::pair<StoredAssignment, std::vector<StudentWork>> whole_class() const;  // at one moment

  // As far as they may know it.
  StudentWork own_work(Session& session, const StoredAssignment& stored) const;

  // That, or for staff the sender's.
  StudentWork work_with(Session& session, const StoredSubmission& submission,
                        const StoredAssignment& stored) const;

  // Marks and comments.
  bool sees_marks(Session& session, const StoredAssignment& stored) const;

  std::vector<Comment> comments(
      Session& session, const StoredAssignment& stored,
      const StoredSubmission& submission) const;  // those that they may read

  // The report, as far as this person may read it.
  ReportList report_on(Session& session, const StoredSubmission& submission,
                       const StoredAssignment& stored) const;

  // What a form must carry: only this session's pages know it.
  std::string form_token() const;

  std::string session_cookie_name() const;
  std::pair<std::string, std::string> cookie(const std::string& name, const std::string& value,
                                             std::chrono::seconds life) const;
};

Rejection not_found();

std::string link_to(const StoredAssignment& stored, std::string_view below = "");
std::string link_to(const StoredSubmission& submission, std::string_view below = "");
std::string link_to(const StoredAssignment& stored, const Person& student,
                    std::string_view below = "");

// By an assignment's name and a student's id, each of which may be empty.
std::string link_to_history(const std::string& assignment, const std::string& student);

// With the id, since two may have one name.
inline std::string label_of(const Person& person) { return person.name + " (" + person.id + ")"; }

Response redirect_to(std::string link);

// Never shown in the browser, where a student's HTML would run with the instructor's session.
Response download(const std::string& name, std::string type, std::string content);

}  // namespace pedra::judge::server
