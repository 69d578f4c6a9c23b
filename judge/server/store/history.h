// Who changed what.
#pragma once

#include "judge/server/sql/database.h"

namespace pedra::judge::server {

// What a value belongs to: an assignment, a person, or a person's work in an assignment.
struct Subject {
  Key assignment = 0;
  Key person = 0;
};

struct Change {
  Subject subject;
  std::string field;
  std::string before;
  std::string after;
  std::string author;  // a name; empty for a command
  Instant at;          // the same for all that one action changed
  Key submission = 0;  // that a mark is for
  Key key = 0;
};

void add_change(Session& transaction, const Change& change);

// Newest first, from below the key `before`. A part of `about` that is 0 matches any.
std::vector<Change> changes_about(Session& session, Subject about, Key before, std::size_t most);

std::optional<Change> last_change_to(Session& session, Subject subject, const std::string& field,
                                     Key submission = 0);

// That change, and those that its action made to the same field for other people.
std::vector<Change> changes_made_with(Session& session, Key change);

}  // namespace pedra::judge::server
