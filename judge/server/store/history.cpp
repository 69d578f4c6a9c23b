#include "history.h"

namespace pedra::judge::server {
namespace {

std::vector<Change> changes_in(const Records& records) {
  std::vector<Change> all;
  all.reserve(records.size());
  for (const Record& record : records)
    all.push_back({{record[0].integer, record[1].integer},
                   record[2].bytes,
                   record[3].bytes,
                   record[4].bytes,
                   record[5].bytes,
                   record[6].instant().value_or(Instant()),
                   record[7].integer,
                   record[8].integer});
  return all;
}

}  // namespace

void add_change(Session& transaction, const Change& change) {
  transaction.query("add_change", {change.subject.assignment, change.subject.person, change.field,
                                   Value::blob(change.before), Value::blob(change.after),
                                   change.author, change.at, change.submission});
}

std::vector<Change> changes_about(Session& session, Subject about, Key before, std::size_t most) {
  return changes_in(session.query("changes_about", {about.assignment, about.person, before, most}));
}

std::optional<Change> last_change_to(Session& session, Subject subject, const std::string& field,
                                     Key submission) {
  const auto found = changes_in(
      session.query("last_change_to", {subject.assignment, subject.person, field, submission}));
  return found.empty() ? std::nullopt : std::optional(found.front());
}

std::vector<Change> changes_made_with(Session& session, Key change) {
  return changes_in(session.query("changes_made_with", {change}));
}

}  // namespace pedra::judge::server
