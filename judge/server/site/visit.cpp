#include "visit.h"

#include <charconv>

#include "judge/basics/text/ascii.h"
#include "judge/basics/text/format.h"
#include "judge/grading/secrecy.h"
#include "judge/server/store/secrets.h"
#include "judge/task/cases/input_files.h"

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

Author Visit::author() const {
  return {person->key, person->name, Author::Wish::ask_first, field("confirm")};
}

Subject Visit::subject() const {
  Session session = database.session();
  return {named.contains("assignment") ? assignment(session).key : 0,
          named.contains("student") ? student(session).key : 0};
}

Edits Visit::edits(const Values& names, const ReadValue& read) {
  // A browser sends each line end as CR LF.
  const auto sent = [&](const std::string& name) {
    return std::string(trim(as_plain_text(form.fields.at(name))));
  };
  Edits all;
  for (const auto& [name, unused] : names) {
    if (!form.fields.contains(name)) continue;
    Edit& edit = all[name] = {sent(name).empty() ? "" : read(name, sent(name))};
    if (form.fields.contains("was-" + name)) edit.seen = sent("was-" + name);
    if (edit.seen == edit.value) untouched.insert(name);
  }
  return all;
}

Text Visit::refusal(const BadInput& error) {
  if (const auto* conflict = dynamic_cast<const Conflict*>(&error)) conflicts = conflict->current;
  return tr("Nothing was saved: {}", error.message);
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

std::size_t Visit::part_of(const StoredAssignment& stored) const {
  for (std::size_t part = 0; part < stored.exam().size(); ++part) {
    if (field("exercise").empty() || stored.exam().name_of_part(part) == field("exercise"))
      return part;
  }
  throw not_found();
}

std::pair<StoredAssignment, std::vector<StudentWork>> Visit::whole_class() const {
  Session session = database.snapshot();
  const StoredAssignment stored = assignment(session);
  return {stored, work_of_class(session, stored)};
}

StudentWork Visit::own_work(Session& session, const StoredAssignment& stored) const {
  StudentWork work = work_of(session, stored, *person);
  return sees_marks(session, stored) ? work : without_marks(std::move(work));
}

StudentWork Visit::work_with(Session& session, const StoredSubmission& submission,
                             const StoredAssignment& stored) const {
  return is_staff() ? work_of(session, stored, person_with_key(session, submission.person))
                    : own_work(session, stored);
}

bool Visit::sees_marks(Session& session, const StoredAssignment& stored) const {
  return is_staff() || is_released(session, stored.key);
}

std::vector<Comment> Visit::comments(Session& session, const StoredAssignment& stored,
                                     const StoredSubmission& submission) const {
  if (!sees_marks(session, stored)) return {};
  std::vector<Comment> all = comments_on(session, submission.key);
  std::erase_if(all, [&](const Comment& one) { return !is_staff() && !one.is_for(person->key); });
  return all;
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

std::string link_to_history(const std::string& assignment, const std::string& student) {
  return "/history?assignment=" + percent_encoded(assignment) +
         "&student=" + percent_encoded(student);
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
