#include "rate_limits.h"

#include "judge/server/http/message.h"

namespace pedra::judge::server {
namespace {

Rejection too_many(Use use, Text cause, long wait) {
  if (use == Use::upload) cause = cause + tr("This upload was not kept.");
  if (use == Use::password) cause = tr("There were too many tries at this password.");
  if (use == Use::new_browser) cause = tr("Too many people are signing in.");
  return {429, cause + tr("Try again in {} s.", wait), {{"Retry-After", std::to_string(wait)}}};
}

}  // namespace

Rate rate_of(Use use) {
  using namespace std::chrono_literals;
  if (use == Use::upload) return {20, 6s, 4};
  if (use == Use::own_input) return {10, 20s, 2};
  if (use == Use::password) return {10, 60s, 4};
  if (use == Use::new_browser) return {1000, 10ms, 100};
  return {200, 100ms, 8};
}

std::shared_ptr<void> RateLimits::start(const std::string& who, Use use, Clock::time_point now) {
  const Rate rate = rate_of(use);
  const std::lock_guard lock(mutex_);
  if (used_.size() > 2 * remembered_) forget_the_idle(now);
  Used& used = used_[{who, use}];
  if (used.in_progress.use_count() > rate.in_progress)
    throw too_many(use, tr("You have {} requests in progress.", rate.in_progress), 1);
  const auto next = std::max(used.until, now) + rate.interval;
  if (const auto wait = next - rate.burst * rate.interval - now; wait.count() > 0)
    throw too_many(use, tr("You are making requests too quickly."),
                   ceil<std::chrono::seconds>(wait).count());
  used.until = next;
  return used.in_progress;
}

void RateLimits::refund(const std::string& who, Use use) {
  const std::lock_guard lock(mutex_);
  used_[{who, use}].until -= rate_of(use).interval;
}

// A stranger can make up any number of names.
void RateLimits::forget_the_idle(Clock::time_point now) {
  std::erase_if(used_, [&](const auto& entry) {
    return entry.second.until <= now && entry.second.in_progress.use_count() == 1;
  });
  remembered_ = used_.size();
}

}  // namespace pedra::judge::server
