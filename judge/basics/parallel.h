#pragma once

#include <cstddef>
#include <functional>
#include <string>

namespace pedra::judge {

// The cores that this process may use, and has the CPU time and the memory to keep busy.
unsigned available_cores();

// The jobs that the quotas of a container have room for: at least 1, and UINT_MAX if there are
// none. It reads cgroups of either version, in the /proc and /sys below `root`.
unsigned jobs_within_quotas(const std::string& root);

// Calls `task` for 0 to count - 1, starting them in that order, on up to `jobs` threads. After an
// exception no more are started, and the first is thrown again here.
void in_parallel(std::size_t count, unsigned jobs, const std::function<void(std::size_t)>& task);

}  // namespace pedra::judge
