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

std::vector<pid_t> children_of(pid_t parent);

// Polls for up to 20 seconds. Returns whether the condition came to hold.
bool eventually(const std::function<bool()>& condition);

}  // namespace pedra::testing
