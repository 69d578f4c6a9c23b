#include "parallel.h"

#include <sched.h>

#include <algorithm>
#include <atomic>
#include <climits>
#include <cmath>
#include <filesystem>
#include <fstream>
#include <system_error>
#include <thread>
#include <vector>

#include "judge/basics/text/ascii.h"

namespace pedra::judge {
namespace {

namespace fs = std::filesystem;

// For a compiler, or for a run at the usual limit and the judge's own work on it.
constexpr double bytes_for_a_job = 512.0 * 1024 * 1024;

// Where there is no quota, a file is missing, or says "max" or -1.
double jobs_in_cgroup(const fs::path& folder) {
  double jobs = UINT_MAX;
  double time = 0;
  double period = 0;
  std::ifstream(folder / "cpu.max") >> time >> period;
  std::ifstream(folder / "cpu.cfs_quota_us") >> time;
  std::ifstream(folder / "cpu.cfs_period_us") >> period;
  if (time > 0 && period > 0) jobs = std::ceil(time / period);
  for (const char* name : {"memory.max", "memory.high", "memory.limit_in_bytes"}) {
    if (double bytes = 0; std::ifstream(folder / name) >> bytes)
      jobs = std::min(jobs, std::floor(bytes / bytes_for_a_job));
  }
  return jobs;
}

}  // namespace

unsigned jobs_within_quotas(const std::string& root) {
  double jobs = UINT_MAX;
  std::ifstream list(root + "/proc/self/cgroup");
  std::string number;
  std::string controllers;
  std::string path;
  while (std::getline(list, number, ':') && std::getline(list, controllers, ':') &&
         std::getline(list, path)) {
    // Version 2 has one tree, and version 1 has one for each controller.
    if (controllers.empty()) controllers = ".";
    for (const std::string_view tree : split(controllers, ",")) {
      // Each cgroup on the way counts. A container may see its own at the top, and none below.
      fs::path folder = fs::path(root + "/sys/fs/cgroup") / tree;
      jobs = std::min(jobs, jobs_in_cgroup(folder));
      for (const std::string_view name : split(path, "/"))
        jobs = std::min(jobs, jobs_in_cgroup(folder /= name));
    }
  }
  return static_cast<unsigned>(std::max(jobs, 1.0));
}

unsigned available_cores() {
  cpu_set_t cores;
  if (::sched_getaffinity(0, sizeof cores, &cores) != 0) return 1;
  static const unsigned allowed = jobs_within_quotas("");
  return std::min(static_cast<unsigned>(CPU_COUNT(&cores)), allowed);
}

void in_parallel(std::size_t count, unsigned jobs, const std::function<void(std::size_t)>& task) {
  std::atomic<std::size_t> next = 0;
  std::atomic<bool> failed = false;
  std::exception_ptr first_failure;
  const auto work = [&] {
    try {
      for (std::size_t index = next++; index < count && !failed; index = next++) task(index);
    } catch (...) {
      if (!failed.exchange(true)) first_failure = std::current_exception();
    }
  };
  {
    std::vector<std::jthread> threads;
    for (std::size_t extra = 1; extra < std::min<std::size_t>(jobs, count); ++extra) {
      try {
        threads.emplace_back(work);
      } catch (const std::system_error&) {
        break;  // fewer threads will do the same work
      }
    }
    work();
  }
  if (first_failure) std::rethrow_exception(first_failure);
}

}  // namespace pedra::judge
