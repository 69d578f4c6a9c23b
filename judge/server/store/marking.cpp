#include "marking.h"

namespace pedra::judge::server {
namespace {

std::vector<Comment> comments_in(const Records& records) {
  std::vector<Comment> all;
  all.reserve(records.size());
  for (const Record& record : records)
    all.push_back({record[0].integer, record[1].integer, record[2].bytes, record[3].bytes,
                   static_cast<std::size_t>(record[4].integer), record[5].bytes, record[6].integer,
                   record[7].integer, record[8].real});
  return all;
}

}  // namespace

std::map<Key, GivenMarks> marks_in(Session& session, Key assignment, std::optional<Key> person) {
  std::map<Key, GivenMarks> all;
  for (const Record& record :
       session.query("marks_in", {assignment, person.value_or(0), person.value_or(INT64_MAX)}))
    all[record[0].integer].insert(
        {record[1].bytes, {record[2].real, record[3].integer, record[4].integer}});
  return all;
}

void set_mark(Session& session, Key assignment, Key person, const std::string& part,
              const GivenMark& given) {
  clear_mark(session, assignment, person, part, given.submission);
  session.query("set_mark",
                {assignment, person, part, given.mark, given.submission, given.read_up_to});
}

void clear_mark(Session& session, Key assignment, Key person, const std::string& part,
                Key submission) {
  session.query("clear_mark", {assignment, person, part, submission});
}

void note_as_read(Session& session, Key assignment, Key person, Key submission, Key latest) {
  session.query("note_as_read", {assignment, person, latest, submission});
}

std::vector<SavedComment> saved_comments_in(Session& session, Key assignment) {
  std::vector<SavedComment> all;
  for (const Record& record : session.query("saved_comments_in", {assignment}))
    all.push_back({record[0].integer, record[1].bytes, record[2].real});
  return all;
}

Key save_comment(Session& session, Key assignment, const SavedComment& saved) {
  const Records rows =
      saved.key == 0
          ? session.query("add_saved_comment", {assignment, saved.body, saved.deduction})
          : session.query("change_saved_comment", {saved.key, saved.body, saved.deduction});
  return rows.at(0)[0].integer;
}

std::vector<Comment> comments_on(Session& session, Key submission) {
  return comments_in(session.query("comments_on", {submission}));
}

std::vector<Comment> uses_of_saved_comments(Session& session, Key assignment) {
  return comments_in(session.query("uses_of_saved_comments", {assignment}));
}

std::size_t submissions_with(Session& session, Key saved_comment) {
  return static_cast<std::size_t>(
      session.query("submissions_with", {saved_comment}).at(0)[0].integer);
}

Key add_comment(Session& session, const Comment& comment) {
  return session
      .query("add_comment", {comment.submission, comment.author, comment.path, comment.line,
                             comment.body, comment.saved, comment.only_for})
      .at(0)[0]
      .integer;
}

void set_comment(Session& session, Key comment, const std::string& body) {
  session.query("set_comment", {comment, body});
}

void claim_student(Session& session, Key marker, Key assignment, Key student) {
  session.query("claim_student", {marker, assignment, student});
}

std::map<Key, std::string> claims_of_others(Session& session, Key marker, Key assignment) {
  constexpr Instant::duration life = std::chrono::minutes(30);
  std::map<Key, std::string> names;
  for (const Record& record : session.query("claims_of_others", {marker, assignment, life.count()}))
    names[record[0].integer] = record[1].bytes;
  return names;
}

bool is_released(Session& session, Key assignment) {
  return session.first("is_released", {assignment}).has_value();
}

void set_released(Session& session, Key assignment, bool released) {
  session.query(released ? "release_marks" : "withhold_marks", {assignment});
}

}  // namespace pedra::judge::server
