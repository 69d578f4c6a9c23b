// Marks and comments, which students see only once they are released.
#pragma once

#include "judge/server/sql/database.h"
#include "judge/task/assignment/rubric.h"

namespace pedra::judge::server {

// By person.
std::map<Key, Marks> marks_in(Session& session, Key assignment, std::optional<Key> person = {});
void set_mark(Session& session, Key assignment, Key person, const std::string& part,
              std::optional<double> mark);

struct Comment {
  Key key = 0;
  std::string author;
  std::string path;
  std::size_t line = 0;  // 0 for the whole submission
  std::string body;
};

std::vector<Comment> comments_on(Session& session, Key submission);
void add_comment(Session& session, Key submission, const Comment& comment);
void remove_comment(Session& session, Key submission, Key comment);

bool is_released(Session& session, Key assignment);
void set_released(Session& session, Key assignment, bool released);

}  // namespace pedra::judge::server
