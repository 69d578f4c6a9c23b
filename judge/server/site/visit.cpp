#include "visit.h"

#include <charconv>

#include "judge/basics/text/ascii.h"
#include "judge/basics/text/format.h"
#include "judge/grading/secrecy.h"
#include "judge/server/store/secrets.h"

namespace pedra::judge::server {

std::string Visit::field(const std::string& name) const {
  for (const Fields* fields : {&named, &form.fields, &target.query}) {
    if (fields->contains(name)) return std::string(trim(fields->at(name)));
  }
  return "";
}

std::vector<Upload> Visit::files(const std::string& name) {
  std::vector<Upload> taken;
  for (Upload& upload : std::exchange(form.files, {}))
    (upload.field == name ? taken : form.files).push_back(std::move(upload));
  return taken;
}

std::vector<StoredAssignment> Visit::assignments(Session& session) const {
  std::vector<StoredAssignment> all = all_assignments(session);
  if (!is_staff()) std::erase_if(all, std::not_fn(is_open));
  return all;
}

StoredAssignment Visit::assignment(Session& session) const {
  const std::string name = field("assignment");
  if (name.empty()) throw Rejection(400, tr("Name the assignment, in the field \"assignment\"."));
  auto stored = find_assignment(session, name);
  if (!stored || !(is_staff() || is_open(*stored)))
    throw Rejection(404, tr("There is no assignment \"{}\".", name.substr(0, 100)));
  return std::move(*stored);
}

StoredSubmission Visit::submission(Session& session, const std::string& name) const {
  const std::string digits = field(name);
  const char* end = digits.data() + digits.size();
  Key key = 0;
  auto found = std::from_chars(digits.data(), end, key).ptr == end ? find_submission(session, key)
                                                                   : std::nullopt;
  if (!found) throw not_found();
  if (is_staff()) return std::move(*found);
  const StoredAssignment stored = assignment_with_key(session, found->assignment);
  const bool is_theirs =
      found->person == person->key ||
      (stored.posting().teams &&
       std::ranges::count(shared_with(session, stored.key, person->key), key) > 0);
  if (!is_theirs || !is_open(stored)) throw not_found();
  return std::move(*found);
}

Person Visit::student(Session& session) const {
  auto found = find_person(session, field("student"));
  if (!found && is_staff())
    throw Rejection(404, tr("nobody has the id \"{}\"", field("student").substr(0, 100)));
  if (!found || (found->key != person->key && !is_staff())) throw not_found();
  return std::move(*found);
}

std::pair<StoredAssignment, std::vector<StudentWork>> Visit::whole_class() const {
  Session session = database.snapshot();
  const StoredAssignment stored = assignment(session);
  return {stored, work_of_class(session, stored)};
}

StudentWork Visit::work_with(Session& session, const StoredSubmission& submission,
                             const StoredAssignment& stored) const {
  return work_of(session, stored,
                 is_staff() ? person_with_key(session, submission.person) : *person);
}

bool Visit::sees_marks(Session& session, const StoredAssignment& stored) const {
  return is_staff() || is_released(session, stored.key);
}

ReportList Visit::report_on(Session& session, const StoredSubmission& submission,
                            const StoredAssignment& stored) const {
  ReportList report = report_of(session, submission.key);
  report.submission = submission.file_name;
  for (Report* part : report.parts()) part->submission = submission.file_name;
  report.assignment = stored.assignment().name;
  if (is_instructor()) report.seed = stored.assignment().seed;
  return is_staff() && field("as") != "student"
             ? report
             : for_students(std::move(report), stored.feedback());
}

std::string Visit::form_token() const {
  const bool by_proxy = session_token.empty() && site.proxy;
  return digest_of_token(by_proxy ? "proxy " + site.proxy->secret + " " + identity
                                  : "form " + session_token);
}

// The prefix stops a neighbouring site, such as a student's page on campus, from setting it.
std::string Visit::session_cookie_name() const {
  return site.is_secure() ? "__Host-pedra" : "pedra";
}

// Lax, because a link in an email must arrive signed in.
std::pair<std::string, std::string> Visit::cookie(const std::string& name, const std::string& value,
                                                  std::chrono::seconds life) const {
  return {"Set-Cookie", formatted("{}={}; Path=/; Max-Age={}; HttpOnly; SameSite=Lax{}", name,
                                  value, life.count(), site.is_secure() ? "; Secure" : "")};
}

Rejection not_found() { return {404, tr("There is nothing at this address.")}; }

std::string link_to(const StoredAssignment& stored, std::string_view below) {
  return "/assignments/" + percent_encoded(stored.assignment().name) + std::string(below);
}

std::string link_to(const StoredSubmission& submission, std::string_view below) {
  return formatted("/submissions/{}{}", submission.key, below);
}

std::string link_to(const StoredAssignment& stored, const Person& student, std::string_view below) {
  return link_to(stored, "/students/" + percent_encoded(student.id) + std::string(below));
}

Response redirect_to(std::string link) {
  return {.status = 303, .headers = {{"Location", std::move(link)}}};
}

Response download(const std::string& name, std::string type, std::string content) {
  const std::string encoded = replaced(percent_encoded(name), "@", "%40");
  // curl reads only the first form, and browsers prefer the second.
  return {200,
          std::move(type),
          std::move(content),
          {{"Content-Disposition",
            "attachment; filename=\"" + encoded + "\"; filename*=UTF-8''" + encoded}}};
}

}  // namespace pedra::judge::server
