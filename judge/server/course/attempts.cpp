#include "attempts.h"

#include "calendar.h"
#include "judge/program/intake/file_kinds.h"

namespace pedra::judge::server {

Allowance allowance_of(const StudentWork& work, const AttemptLimit& limit, Instant at) {
  if (limit.count == 0 || work.student.role != Role::student) return {};
  const bool is_renewed = limit.period.count() > 0;
  std::vector<Instant> used;
  for (const StoredSubmission& one : work.submissions) {
    const bool is_free =
        one.has_result() ? one.is_attachment || !one.score : is_document(one.file_name);
    if (!is_free && (!is_renewed || one.at + limit.period > at)) used.push_back(one.at);
  }
  const std::size_t allowed =
      limit.count + static_cast<std::size_t>(work.terms.decision.more_attempts);
  if (used.size() < allowed) return {allowed - used.size()};
  std::ranges::sort(used);
  return {0, is_renewed ? std::optional(used[used.size() - allowed] + limit.period) : std::nullopt};
}

Text attempts_in_words(const Allowance& allowance, const AttemptLimit& limit, const Terms& terms) {
  if (limit.count == 0) return {};
  Text rule = tr("Attempts: {}.", in_words(limit));
  if (!allowance.left) return rule;
  if (!allowance.is_spent()) return rule + tr("Left now: {}.", *allowance.left);
  return rule +
         (allowance.next ? tr("The next is possible on {}.",
                              date_in_words(zone_of(terms.deadline), *allowance.next, true))
                         : tr("None is left.")) +
         tr("A report can still be sent by itself, as a PDF.");
}

}  // namespace pedra::judge::server
