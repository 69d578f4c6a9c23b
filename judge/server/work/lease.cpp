#include "lease.h"

#include <ctime>

#include "judge/server/course/log.h"

namespace pedra::judge::server {
namespace {

// Of the judge's own CPU time, which is under a second for most jobs. Programs have their limits,
// but a loop in the judge would otherwise renew its lease for ever.
constexpr std::clock_t most_own_time = 600 * CLOCKS_PER_SEC;

void keep(const std::stop_token& stop, Database& database, const Job& job, Duration lease) {
  const std::clock_t start = std::clock();
  std::mutex mutex;
  std::unique_lock lock(mutex);
  for (std::condition_variable_any alarm;
       !alarm.wait_for(lock, stop, lease / 5, [&] { return stop.stop_requested(); });) {
    if (std::clock() - start > most_own_time) {
      log("the judge is stuck on submission " + std::to_string(job.submission));
      std::abort();
    }
    try {
      if (!renew(database, job, lease)) return;
    } catch (const std::exception& error) {
      log(std::string("a lease was not renewed: ") + error.what());
    }
  }
}

}  // namespace

LeaseKeeper::LeaseKeeper(Database& database, const Job& job, Duration lease)
    : thread_(keep, std::ref(database), job, lease) {}

}  // namespace pedra::judge::server
