#include "allowance.h"

#include "judge/server/http/message.h"

namespace pedra::judge::server {
namespace {

// Returns the seconds to wait, or 0 if one was taken.
long take_one(Allowances::Clock::time_point& until, Rate rate, Allowances::Clock::time_point now) {
  const auto next = std::max(until, now) + rate.interval;
  const auto wait = next - rate.burst * rate.interval - now;
  if (wait.count() > 0) return ceil<std::chrono::seconds>(wait).count();
  until = next;
  return 0;
}

[[noreturn]] void ask_to_wait(const Text& cause, long seconds) {
  throw Rejection(429, cause + tr("Try again in {} s.", seconds),
                  {{"Retry-After", std::to_string(seconds)}});
}

}  // namespace

void Allowances::count_request(Key person, Clock::time_point now) {
  const std::lock_guard lock(mutex_);
  if (const long wait = take_one(used_[person].requests_until, request_rate, now))
    ask_to_wait(tr("You are making requests too quickly."), wait);
}

std::shared_ptr<void> Allowances::start_upload(Key person, Clock::time_point now) {
  const std::lock_guard lock(mutex_);
  Used& used = used_[person];
  if (used.uploads.use_count() > most_uploads_at_once)
    ask_to_wait(
        tr("You have {} uploads in progress, so this one was not kept.", most_uploads_at_once), 5);
  if (const long wait = take_one(used.uploads_until, upload_rate, now))
    ask_to_wait(tr("You are uploading too often, so this one was not kept."), wait);
  return used.uploads;
}

}  // namespace pedra::judge::server
