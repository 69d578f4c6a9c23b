#include "marking.h"

#include "judge/basics/text/printable.h"

namespace pedra::judge::server {

std::map<Key, Marks> marks_in(Session& session, Key assignment, std::optional<Key> person) {
  std::map<Key, Marks> all;
  for (const Record& record :
       session.query("marks_in", {assignment, person.value_or(0), person.value_or(INT64_MAX)}))
    all[record[0].integer][record[1].bytes] = record[2].real;
  return all;
}

void set_mark(Session& session, Key assignment, Key person, const std::string& part,
              std::optional<double> mark) {
  if (mark) {
    session.query("set_mark", {assignment, person, part, *mark});
  } else {
    session.query("clear_mark", {assignment, person, part});
  }
}

std::vector<Comment> comments_on(Session& session, Key submission) {
  std::vector<Comment> all;
  for (const Record& record : session.query("comments_on", {submission})) {
    all.push_back({record[0].integer, record[1].bytes, record[2].bytes,
                   static_cast<std::size_t>(record[3].integer), record[4].bytes});
  }
  return all;
}

void add_comment(Session& session, Key submission, const Comment& comment) {
  const std::size_t all = comment.body.size() * 4 + 1;  // of its lines, and of their columns
  session.query("add_comment", {submission, comment.author, comment.path, comment.line,
                                printable_lines(comment.body, all, 2 * all)});
}

void remove_comment(Session& session, Key submission, Key comment) {
  session.query("remove_comment", {submission, comment});
}

bool is_released(Session& session, Key assignment) {
  return session.first("is_released", {assignment}).has_value();
}

void set_released(Session& session, Key assignment, bool released) {
  session.query(released ? "release_marks" : "withhold_marks", {assignment});
}

}  // namespace pedra::judge::server
