#include <csignal>

#include "judge/server/work/grader_pool.h"
#include "options.h"

int main(int argc, char** argv) {
  using namespace pedra::judge;
  std::signal(SIGPIPE, SIG_IGN);  // the reader of the log may go away
  std::signal(SIGCHLD, SIG_DFL);  // ignored, it would hide how children end
  CommandLine program = this_program();
  if (argc > 0 && (argv[0] == server::grader_name || argv[0] == server::idle_name)) {
    server::join_the_pool(argv[0]);
    for (Command& command : program.commands)
      command.run = argv[0] == server::idle_name ? server::run_idle_work : server::run_grader;
  }
  return run_command(program, {argv + std::min(argc, 1), argv + argc});
}
