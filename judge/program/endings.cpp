#include "endings.h"

#include <cerrno>
#include <csignal>

#include "judge/basics/text/units.h"

namespace pedra::judge {
namespace {

Text signal_in_words(int signal) {
  switch (signal) {
    case SIGSEGV:
      return tr("used memory that is not its own (segmentation fault)");
    case SIGBUS:
      return tr("used memory that is not its own (bus error)");
    case SIGFPE:
      return tr("divided by zero, or took a remainder by zero (arithmetic fault)");
    case SIGABRT:
      return tr("was aborted, as by a failed assert, an uncaught exception or damaged memory");
    case SIGILL:
    case SIGTRAP:
      return tr("reached an illegal instruction, as after undefined behaviour");
    case SIGSYS:
      return tr("made a system call of another architecture, which the judge does not allow");
    case SIGPIPE:
      return tr("wrote to a pipe that nobody reads");
    default:
      return tr("was ended by signal {}", signal);
  }
}

}  // namespace

Text how_it_ended(sandbox::Ending ending, int code, const sandbox::Limits& limits) {
  using enum sandbox::Ending;
  switch (ending) {
    case exited:
      return tr("ended with exit status {}", code);
    case signalled:
      return signal_in_words(code);
    case not_started:
      return code == ENOENT ? tr("could not start: it, or its interpreter, is missing")
                            : tr("could not start: it is not a program for this machine");
    case cpu_limit:
      return tr("was still running after {} of CPU time", in_words(limits.cpu));
    case wall_limit:
      return tr("was still waiting or sleeping after {}", in_words(limits.wall));
    case memory_limit:
      return tr("used more than {} of memory", in_words(limits.memory));
    case output_limit:
      return tr("wrote more than {} or {} files", in_words(limits.output), limits.files);
    case process_limit:
      break;
  }
  if (limits.threads() > limits.processes)
    return tr("had more than {} processes or {} threads at once", limits.processes,
              limits.threads());
  return tr("had more than {} processes or threads at once", limits.processes);
}

Text refusal_in_words(const std::string& system_call) {
  return tr(
      "The sandbox refused the system call {}, which works outside it. That may be the cause.",
      system_call);
}

Text lack_of_folder(const std::string& folder) {
  if (folder.empty()) return {};
  return tr(
      "the program needs to write in {}, which the landlock sandbox cannot provide; grade it where "
      "namespaces work (see `pedra doctor`)",
      folder);
}

}  // namespace pedra::judge
