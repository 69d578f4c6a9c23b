// Looks for processes, to prove that none is left.
#pragma once

#include <sys/types.h>

#include <functional>
#include <string>
#include <vector>

namespace pedra::testing {

// A process name that no other test uses.
std::string unique_name();

// Zombies are not counted.
std::vector<pid_t> processes_named(const std::string& name);

// Waits for a process of this name other than `former`. Returns 0 if none comes.
pid_t await_process(const std::string& name, pid_t former = 0);

std::vector<pid_t> children_of(pid_t parent);

// Returns 0 if the process is gone.
pid_t parent_of(pid_t child);

// Polls for up to 20 seconds. Returns whether the condition came to hold.
bool eventually(const std::function<bool()>& condition);

}  // namespace pedra::testing
