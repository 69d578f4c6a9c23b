// What was uploaded, and what came of it.
#pragma once

#include "judge/server/sql/database.h"
#include "records.h"

namespace pedra::judge::server {

enum class Status { queued, grading, graded };

// A submission without its bytes.
struct StoredSubmission {
  Key key = 0;
  Key assignment = 0;
  Key person = 0;
  Instant at;
  std::string file_name;
  Bytes size;
  Status status = Status::queued;
  // Only once it has a result. A regrade leaves that standing until the new one comes, unless it is
  // a judge error or the assignment has changed.
  std::optional<double> score;  // before any lateness; absent after a judge error too
  std::string summary;          // a Row's record
  bool is_attachment = false;
  bool is_unreadable = false;  // an attachment from which no file could be read
  bool has_a_pdf = false;

  bool has_result() const { return !summary.empty(); }
};

// An upload with no program in it, such as a report.
inline bool is_attachment(Verdict verdict, const Listing& listing) {
  return verdict == Verdict::build_error && !has_a_program(listing);
}

// Stores and queues it, and notes who is in the sender's team. It is safe once the transaction is
// committed.
Key add_submission(Session& transaction, const StoredSubmission& received, std::string content);

// Each counts as 1 MiB at least, since its result takes room too.
Bytes bytes_uploaded(Session& session, Key assignment, Key person);

std::optional<StoredSubmission> find_submission(Session& session, Key key);

struct Selection {
  std::optional<Key> assignment;
  std::optional<Key> person;
  Key after = 0;
  std::int64_t most = INT64_MAX;
};

// In the order of their keys.
std::vector<StoredSubmission> submissions_in(Session& session, const Selection& selection);

// Those that others sent while this person was in their team.
std::vector<Key> shared_with(Session& session, Key assignment, Key person);
std::vector<Key> sharers_of(Session& session, Key submission);  // without its sender
void share_with(Session& session, Key submission, Key person);
// By submission.
std::multimap<Key, Key> teammates_in(Session& session, Key assignment);

// As the last grading found them. `index` is a place in that list.
std::vector<std::string> pdf_names(Session& session, Key submission);
std::string pdf_of(Session& session, Key submission, std::size_t index);

std::string upload_of(Session& session, Key submission);

// Of its latest result, which it must have.
ReportList report_of(Session& session, Key submission);
Listing listing_of(Session& session, Key submission);

}  // namespace pedra::judge::server
