#pragma once

#include <sys/wait.h>

#include <csignal>

namespace pedra::sandbox {

// Kills a child that has not been reaped, and with `its_group` the process group that it leads.
// Any other number is ignored: to kill(2), the -1 of a failed launch means every process there is.
inline void kill_child(pid_t id, bool its_group = false) {
  siginfo_t state{};
  constexpr int peek = WEXITED | WNOHANG | WNOWAIT | __WALL;
  if (id <= 1 || ::waitid(P_PID, static_cast<id_t>(id), &state, peek) != 0) return;
  ::kill(its_group ? -id : id, SIGKILL);
}

}  // namespace pedra::sandbox
