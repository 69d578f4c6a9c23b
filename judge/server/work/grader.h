#pragma once

#include <stop_token>
#include <thread>

#include "grader_sandbox.h"
#include "judge/server/store/queue.h"

namespace pedra::judge::server {

// A job is given up as a judge error once this many graders have died on it.
inline constexpr int most_attempts = 3;

// Grades one job after another, and waits out a database that is away. Throws sandbox::Interrupted,
// or whatever shows that this machine can no longer grade. Either way the job in hand goes back to
// the queue.
void grade_jobs(const std::stop_token& stop, Database& database, GraderSandbox& machine);

// How long a dead worker's job waits.
inline constexpr std::chrono::seconds lease_time(15);

// Renews a job's lease for as long as it lives, five times in each `lease`.
class LeaseKeeper {
 public:
  LeaseKeeper(Database& database, const Job& job, Duration lease = lease_time);

 private:
  std::jthread thread_;
};

}  // namespace pedra::judge::server
