// The `task` section: a task made of the instructor's generator, solution and checker.
#pragma once

#include "judge/task/kind.h"
#include "sandbox/command.h"

namespace pedra::judge::own {

enum class Role { generator, solution, checker };

struct OwnProgram {
  std::string path;  // where it was read from; empty once it has been stored
  std::string name;
  sandbox::Tree files;
};

// Builds and runs them in a sandbox. Safe from any thread. Each function throws BadInput if the
// program cannot be built, and JudgeFault or sandbox::Error if the machine is at fault.
class ProgramHost {
 public:
  virtual ~ProgramHost() = default;

  // The generator or the checker. `files` are in its working folder, and so are the result's.
  virtual sandbox::Result run(Role role, const std::vector<std::string>& args,
                              const sandbox::Tree& files, std::string_view input) const = 0;

  // The solution, called as the students' programs are. Its answers are the result's `out`.
  virtual sandbox::Result solve(const std::string& input) const = 0;

  // Completes "the program ...".
  virtual Text ending_of(const sandbox::Result& result) const = 0;
};

TaskKind task_kind();

// In the order of Role. None for any other kind of task.
std::span<const OwnProgram> programs_of(const Task& task);

// Until it has a host, such a task can only describe itself and read and write its inputs.
SharedTask hosted_by(std::shared_ptr<const ProgramHost> host, const Task& task);

}  // namespace pedra::judge::own
