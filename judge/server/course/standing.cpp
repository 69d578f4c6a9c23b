#include "standing.h"

#include <algorithm>

#include "calendar.h"

namespace pedra::judge::server {
namespace {

// An attachment, or what loses all of its score, displaces nothing, and holds up nobody's grade.
std::vector<const StoredSubmission*> contenders(const std::vector<StoredSubmission>& submissions,
                                                const Terms& terms) {
  std::vector<const StoredSubmission*> all;
  all.reserve(submissions.size());
  for (const StoredSubmission& submission : submissions) all.push_back(&submission);
  const auto chosen =
      std::ranges::find(submissions, terms.decision.submission,
                        [](const StoredSubmission& one) { return std::optional(one.key); });
  if (chosen != submissions.end()) return {&*chosen};
  const auto is_too_late = [&](const StoredSubmission* one) {
    return terms.late_percent(one->at) >= 100;
  };
  // A report that came in time has marks to earn, which a program that is too late must not cost.
  if (terms.has_marks && !std::ranges::all_of(all, is_too_late)) std::erase_if(all, is_too_late);
  if (!std::ranges::all_of(all, &StoredSubmission::is_attachment))
    std::erase_if(all, std::mem_fn(&StoredSubmission::is_attachment));
  std::ranges::stable_sort(all, {}, &StoredSubmission::at);
  const StoredSubmission* latest = all.back();
  std::erase_if(all, is_too_late);
  if (all.empty()) return {latest};
  if (terms.deadline.counts == Counting::last) return {all.back()};
  return all;
}

}  // namespace

Terms::Terms(const StoredAssignment& stored, Decision about_the_student)
    : deadline(stored.assignment().deadline),
      decision(std::move(about_the_student)),
      due(stored.due),
      has_marks(!stored.assignment().rubric.empty()) {
  if (due && decision.extension) due = std::max(due, decision.extension);
}

double Terms::late_percent(Instant received) const {
  return due ? percent_lost(deadline.late, received - *due - std::chrono::seconds(1)) : 0;
}

std::optional<double> Terms::worth(const StoredSubmission& submission) const {
  if (!submission.score) return std::nullopt;
  return less_percent(*submission.score, late_percent(submission.at));
}

bool is_open(const StoredAssignment& stored) {
  const auto& opens = stored.posting().opens;
  return stored.is_published && (!opens || instant_of(*opens) <= now());
}

Standing standing_of(const std::vector<StoredSubmission>& submissions, const Terms& terms) {
  if (submissions.empty()) return {.score = terms.decision.score};
  const std::vector<const StoredSubmission*> all = contenders(submissions, terms);
  const StoredSubmission* best = nullptr;
  for (const StoredSubmission* one : all) {
    if (one->score && (best == nullptr || terms.worth(*one) >= terms.worth(*best))) best = one;
  }
  const std::optional<double> so_far = best == nullptr ? std::nullopt : terms.worth(*best);
  for (const StoredSubmission* one : all) {
    if (one->score || less_percent(100, terms.late_percent(one->at)) <= so_far) continue;
    return {best == nullptr ? *one : *best, terms.decision.score,
            terms.decision.score ? std::nullopt : std::optional(*one)};
  }
  return {*best, terms.decision.score ? terms.decision.score : so_far};
}

}  // namespace pedra::judge::server
