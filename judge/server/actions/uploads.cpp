#include "uploads.h"

#include <set>

#include "judge/program/intake/file_kinds.h"
#include "judge/server/course/attempts.h"
#include "judge/server/course/log.h"

namespace pedra::judge::server {
namespace {

// The sender's latest submission, if this is the same one again a moment later.
std::optional<StoredSubmission> same_upload_before(Session& session, const StoredSubmission& again,
                                                   const std::string& content) {
  const auto earlier = submissions_in(session, {again.assignment, again.person});
  if (earlier.empty()) return std::nullopt;
  const StoredSubmission& last = earlier.back();
  const bool is_same = again.at - last.at < std::chrono::seconds(30) &&
                       last.file_name == again.file_name && last.size == again.size &&
                       upload_of(session, last.key) == content;
  return is_same ? std::optional(last) : std::nullopt;
}

}  // namespace

// It is no Action: uploads wait neither for each other nor for staff, and are their own history.
void submit(Database& database, StoredSubmission received, std::string content, bool once,
            const std::function<void(Session&, const StoredSubmission&)>& answer) {
  Session transaction = database.transaction();
  const StoredAssignment stored = assignment_with_key(transaction, received.assignment);
  const Person sender = person_with_key(transaction, received.person);
  const AttemptLimit& limit = stored.posting().attempts;
  // A team shares its attempts. All lock in one order.
  std::set<Key> locked = {sender.key};
  for (const Person& mate : limit.count > 0 && stored.posting().teams
                                ? teammates_of(transaction, sender)
                                : std::vector<Person>())
    locked.insert(mate.key);
  for (const Key person : locked) transaction.query("lock_person", {person});
  if (const auto first = once ? same_upload_before(transaction, received, content) : std::nullopt)
    return answer(transaction, *first);
  if (limit.count > 0 && !is_document(received.file_name)) {
    const StudentWork work = work_of(transaction, stored, sender);
    if (const Allowance allowance = allowance_of(work, limit, received.at); allowance.is_spent())
      throw UploadRefused(
          tr("This upload was not kept.") + attempts_in_words(allowance, limit, work.terms), false);
  }
  received.key = add_submission(transaction, received, std::move(content));
  if (bytes_uploaded(transaction, received.assignment, received.person) > most_uploaded)
    throw UploadRefused(
        tr("Your uploads to this assignment would pass {} in all. Ask your instructor.",
           in_words(most_uploaded)),
        true);
  answer(transaction, received);
  transaction.commit();
  log("submission " + std::to_string(received.key) + " is from " + sender.id);
}

}  // namespace pedra::judge::server
