#pragma once

#include <thread>

#include "judge/server/store/queue.h"

namespace pedra::judge::server {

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
