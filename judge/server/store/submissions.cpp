#include "submissions.h"

#include "judge/grading/stored.h"
#include "judge/server/sql/statements.h"
#include "people.h"
#include "queue.h"

namespace pedra::judge::server {
namespace {

std::vector<Key> keys_in(const Records& records) {
  std::vector<Key> keys;
  keys.reserve(records.size());
  for (const Record& record : records) keys.push_back(record[0].integer);
  return keys;
}

}  // namespace

Key add_submission(Session& transaction, const StoredSubmission& received, std::string content) {
  transaction.query("lock_person", {received.person});
  const Key key = transaction
                      .query("add_submission", {received.assignment, received.person, received.at,
                                                received.file_name, content.size()})
                      .at(0)[0]
                      .integer;
  Record upload = {key};  // a braced list would copy the content
  upload.push_back(Value::blob(std::move(content)));
  transaction.query("add_upload", upload);
  // One who is dropped may be taken back.
  for (const Person& other :
       teammates_of(transaction, person_with_key(transaction, received.person), Dropped::included))
    share_with(transaction, key, other.key);
  enqueue(transaction, key, received.person);
  return key;
}

Bytes bytes_uploaded(Session& session, Key assignment, Key person) {
  return {static_cast<std::uint64_t>(
      session.query("bytes_uploaded", {assignment, person, sandbox::mebibytes(1).count})
          .at(0)[0]
          .integer)};
}

std::optional<StoredSubmission> find_submission(Session& session, Key key) {
  const auto owner = session.first("owner_of_submission", {key});
  if (!owner) return std::nullopt;
  return submissions_in(session, {(*owner)[0].integer, (*owner)[1].integer, key - 1, 1}).at(0);
}

std::vector<StoredSubmission> submissions_in(Session& session, const Selection& selection) {
  const auto& [assignment, person, after, most] = selection;
  Record arguments = {after, most};
  if (assignment || person) arguments.emplace_back(assignment.value_or(0));
  if (person) arguments.emplace_back(*person);
  const char* ending = assignment ? "of_an_assignment" : "of_everybody";
  const std::string text = statement("submissions_in", session.dialect()) +
                           statement(person ? "of_a_person" : ending, session.dialect());
  std::vector<StoredSubmission> all;
  for (Record& record : session.connection().run(text, arguments)) {
    all.push_back({record[0].integer,
                   record[1].integer,
                   record[2].integer,
                   *record[3].instant(),
                   std::move(record[4].bytes),
                   {static_cast<std::uint64_t>(record[5].integer)},
                   static_cast<Status>(record[6].integer),
                   record[7].number(),
                   std::move(record[8].bytes),
                   record[9].integer != 0,
                   record[10].integer != 0,
                   record[11].integer != 0});
  }
  return all;
}

std::vector<Key> shared_with(Session& session, Key assignment, Key person) {
  return keys_in(session.query("shared_with", {assignment, person}));
}

std::vector<Key> sharers_of(Session& session, Key submission) {
  return keys_in(session.query("sharers_of", {submission}));
}

void share_with(Session& session, Key submission, Key person) {
  session.query("add_teammate", {submission, person});
}

std::multimap<Key, Key> teammates_in(Session& session, Key assignment) {
  std::multimap<Key, Key> all;
  for (const Record& record : session.query("teammates_in", {assignment}))
    all.emplace(record[0].integer, record[1].integer);
  return all;
}

std::vector<std::string> pdf_names(Session& session, Key submission) {
  std::vector<std::string> names;
  for (const Record& record : session.query("pdf_names", {submission}))
    names.push_back(record[0].bytes);
  return names;
}

std::string pdf_of(Session& session, Key submission, std::size_t index) {
  return std::move(session.query("pdf_of", {submission, index}).at(0)[0].bytes);
}

std::string upload_of(Session& session, Key submission) {
  return std::move(session.query("upload_of", {submission}).at(0)[0].bytes);
}

ReportList report_of(Session& session, Key submission) {
  auto stored = read_stored(session.query("report_of", {submission}).at(0)[0].bytes);
  if (!stored)
    throw JudgeFault(tr("the stored report of submission {} is damaged; regrade it", submission));
  return std::move(stored->report);
}

Listing listing_of(Session& session, Key submission) {
  const auto record = session.first("listing_of", {submission});
  return record ? read_record<Listing>((*record)[0].bytes) : Listing();
}

}  // namespace pedra::judge::server
